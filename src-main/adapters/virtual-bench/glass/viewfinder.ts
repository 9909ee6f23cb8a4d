import { dotCentreMm, dotColumns, nearestDot } from '../../../../src-shared/panel/geometry.ts';
import { aimLens, litWindow } from './lens.ts';
import { paletteOf, type Colour, type GlassModule } from './look.ts';
import { indexBelow, normal, seededRandom, type Random } from './random.ts';
import type { Rig } from './rig.ts';
import { dotCover } from './shapes.ts';

/** In grey levels. Scaling a frame down averages most of its noise away. */
const NOISE = 0.6;
const NOISE_SAMPLES = 2 ** 16;
const CONTRAST_STEPS = 255;

export interface Viewfinder {
  widthPx: number;
  heightPx: number;
  /** `levels` has one entry a dot; `light` is 1 with the backlight on. */
  draw(levels: Float32Array, light: number, random: Random): Uint8Array;
}

/** For each pixel: its nearest dot and how much of the pixel that covers, or a dot of -1 on the bezel. */
function mapPixels({ geometry }: GlassModule, rig: Rig, widthPx: number) {
  const window = litWindow(geometry);
  const lens = aimLens(window, rig);
  const scale = lens.widthPx / widthPx;
  const heightPx = Math.round(lens.heightPx / scale);
  const dots = new Int32Array(widthPx * heightPx).fill(-1);
  const covers = new Float32Array(dots.length);
  for (let pixel = 0; pixel < dots.length; pixel++) {
    const { xMm, yMm } = lens.glassAt(((pixel % widthPx) + 0.5) * scale, (Math.floor(pixel / widthPx) + 0.5) * scale);
    const [inX, inY] = [xMm - window.xMm, yMm - window.yMm];
    if (inX < 0 || inY < 0 || inX > window.widthMm || inY > window.heightMm) continue;
    const { column, row } = nearestDot(geometry, xMm, yMm);
    const centre = dotCentreMm(geometry, column, row);
    const cover = dotCover(geometry, xMm - centre.xMm, yMm - centre.yMm, rig.cornerRadiusMm, rig.mmPerPixel * scale);
    dots[pixel] = row * dotColumns(geometry) + column;
    covers[pixel] = CONTRAST_STEPS * cover;
  }
  return { heightPx, dots, covers };
}

/** The camera's view, small and grey, at a hundredth of a frame's cost. It shows dots but no blemishes. */
export function viewfinder(module: GlassModule, rig: Rig, widthPx: number): Viewfinder {
  const { heightPx, dots, covers } = mapPixels(module, rig, widthPx);
  const { ground, selected, bezel } = paletteOf(module, true);
  const seed = seededRandom(0, 'preview noise');
  const noise = Float32Array.from({ length: NOISE_SAMPLES }, () => NOISE * normal(seed));
  const grey = ([from]: Colour, [to]: Colour, share: number) => from + (to - from) * share;
  const shade = (light: number) => 255 * light ** (1 / 2.2);

  function draw(levels: Float32Array, light: number, random: Random): Uint8Array {
    const shades = new Float32Array(CONTRAST_STEPS + 1).map((_, step) =>
      shade(light * grey(ground, selected, step / CONTRAST_STEPS)),
    );
    const bezelShade = shade(light * bezel[0]);
    const pixels = new Uint8ClampedArray(dots.length);
    const start = indexBelow(random, NOISE_SAMPLES);
    for (let pixel = 0; pixel < dots.length; pixel++) {
      const dot = dots[pixel]!;
      const sound = dot < 0 ? bezelShade : shades[Math.min(CONTRAST_STEPS, covers[pixel]! * levels[dot]!) | 0]!;
      pixels[pixel] = sound + noise[(start + pixel) & (NOISE_SAMPLES - 1)]!;
    }
    return new Uint8Array(pixels.buffer);
  }

  return { widthPx, heightPx, draw };
}
