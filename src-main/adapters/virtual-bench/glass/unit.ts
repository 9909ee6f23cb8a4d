import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { sampleBlemishes } from './blemish-samples.ts';
import { isBlemish, type Defect, type Fault } from './defects.ts';
import { dotLayer, paintDots, withBorder } from './dots.ts';
import { shownLevels, type Drive } from './drive.ts';
import { shadeRow, type SensorSpeck } from './dust.ts';
import { aimLens, litWindow } from './lens.ts';
import { grainTile, lighting } from './lighting.ts';
import { paletteOf, type GlassModule } from './look.ts';
import { meshRows } from './mesh.ts';
import { type Overlay, overlayRow } from './overlay.ts';
import { addPatches, blemishPatches } from './patches.ts';
import { surroundProfile } from './profiles.ts';
import { seededRandom, within } from './random.ts';
import { DEFAULT_RIG, type Rig } from './rig.ts';
import { copyGreenToAll, defocus, readOut, sensorResponse, sharpen } from './sensor.ts';
import { lightRow } from './window.ts';

export interface UnitOptions {
  seed: number;
  defects?: readonly Defect[];
  rig?: Partial<Rig>;
  overlays?: readonly Overlay[];
  specks?: readonly SensorSpeck[];
  /** How far the module sits from the middle of the frame. */
  offsetPx?: { x: number; y: number };
}

export interface RawFrame {
  widthPx: number;
  heightPx: number;
  /** sRGB, three bytes a pixel. */
  rgb: Uint8Array;
  /** Where a point of the glass truly is; (0, 0) is the centre of the first pixel. */
  pixelOf(xMm: number, yMm: number): { x: number; y: number };
}

export interface MountedUnit {
  rig: Rig;
  /** The frame's number seeds its shift, exposure and noise. */
  photograph(drive: Drive, frameNumber: number): Promise<RawFrame>;
}

/** The dot profiles reach only the nearest dots, which holds up to this much blur. */
const PROFILE_BLUR_MM = 0.08;
/** A sampled kernel narrower than this no longer keeps a mark's centre. */
const LEAST_BLUR_PX = 0.4;
/** The standard deviation of a pixel's own square. */
const PIXEL_SIGMA_PX = Math.sqrt(1 / 12);
const ROWS_BETWEEN_YIELDS = 256;

function prepare(module: GlassModule, { seed, defects = [] }: UnitOptions, rig: Rig) {
  const { geometry } = module;
  const blurPx = Math.max(LEAST_BLUR_PX, Math.min(rig.blurPx, PROFILE_BLUR_MM / rig.mmPerPixel));
  const sigmaMm = Math.hypot(blurPx, PIXEL_SIGMA_PX) * rig.mmPerPixel;
  const window = litWindow(geometry);
  const lens = aimLens(window, rig);
  const palette = paletteOf(module, rig.monochrome);
  return {
    blurPx,
    defocusPx: Math.sqrt(Math.max(0, rig.blurPx ** 2 - blurPx ** 2)),
    lens,
    palette,
    lightAt: lighting(window, rig, seed),
    dots: dotLayer(geometry, rig, sigmaMm, seed),
    glass: { window, surround: surroundProfile(palette, sigmaMm), grain: grainTile(rig, blurPx, seed) },
    tiles: sampleBlemishes(geometry, defects.filter(isBlemish), lens, rig),
    faults: defects.filter((defect): defect is Fault => !isBlemish(defect)),
  };
}

/** Puts a unit under the camera. All that does not depend on the drive is worked out here, once. */
export function mountUnit(module: GlassModule, options: UnitOptions): MountedUnit {
  const rig = { ...DEFAULT_RIG, ...options.rig };
  const { blurPx, defocusPx, lens, palette, lightAt, dots, glass, tiles, faults } = prepare(module, options, rig);
  const { widthPx, heightPx } = lens;
  const { overlays = [], specks = [], offsetPx = { x: 0, y: 0 } } = options;
  const [inGlass, inFront] = ['glass', 'front'].map((layer) => overlays.filter((each) => each.layer === layer));
  const response = sensorResponse(rig.noise);

  async function photograph(drive: Drive, frameNumber: number): Promise<RawFrame> {
    if (drive.levels.length !== dots.columns * dots.rows) {
      throw new RangeError(`The glass has ${dots.columns * dots.rows} dots, but ${drive.levels.length} were driven.`);
    }
    const random = seededRandom(options.seed, `frame ${frameNumber}`);
    const shift = { x: offsetPx.x + within(random, rig.shiftPx), y: offsetPx.y + within(random, rig.shiftPx) };
    const exposure = rig.exposure * (1 + within(random, rig.exposureDrift));
    const levels = shownLevels(module.geometry, drive, faults, rig, options.seed);
    const bordered = withBorder(dots, levels);
    const patches = blemishPatches(tiles, { levels, palette }, blurPx, shift);
    const nodesOfRow = meshRows(lens, lightAt, shift);
    const row = new Float32Array(widthPx * 3);
    const rgb = new Uint8ClampedArray(row.length * heightPx);
    for (let y = 0; y < heightPx; y++) {
      if (y % ROWS_BETWEEN_YIELDS === 0) await yieldToEventLoop();
      const nodes = nodesOfRow(y);
      paintDots(row, nodes, dots, bordered, palette);
      addPatches(row, y, patches);
      for (const overlay of inGlass!) overlayRow(row, nodes, overlay, frameNumber, y * rig.mmPerPixel);
      lightRow(row, nodes, glass, -Math.round(shift.x), y - Math.round(shift.y));
      for (const overlay of inFront!) overlayRow(row, nodes, overlay, frameNumber, y * rig.mmPerPixel);
      shadeRow(row, y, heightPx, specks);
      readOut(row, rgb.subarray(y * row.length), exposure, response, random);
    }
    if (defocusPx > LEAST_BLUR_PX) await defocus(rgb, widthPx, defocusPx, rig, random);
    if (rig.monochrome) copyGreenToAll(rgb);
    if (rig.sharpening > 0) sharpen(rgb, widthPx, rig.sharpening);
    const pixelOf = (xMm: number, yMm: number) => {
      const { x, y } = lens.pixelOf(xMm, yMm);
      return { x: x + shift.x, y: y + shift.y };
    };
    return { widthPx, heightPx, rgb: new Uint8Array(rgb.buffer), pixelOf };
  }

  return { rig, photograph };
}
