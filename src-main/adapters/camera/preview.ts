import sharp from 'sharp';
import { openPicture } from '../../io/picture.ts';
import { PREVIEW_WIDTH_PX, type Frame, type Preview } from '../../ports/camera.ts';

/** Rejects a file that is cut short or is no picture. */
export async function previewOf({ bytes, atMs }: Frame): Promise<Preview> {
  const { data, info } = await (
    await openPicture(bytes)
  )
    .resize({ width: PREVIEW_WIDTH_PX, withoutEnlargement: true })
    .greyscale()
    .extractChannel(0)
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return { widthPx: info.width, heightPx: info.height, pixels: data, atMs };
}

export const isWholePicture = (bytes: Uint8Array): Promise<boolean> =>
  previewOf({ bytes, atMs: 0 }).then(
    () => true,
    () => false,
  );

export const previewAsJpeg = ({ pixels, widthPx, heightPx }: Preview): Promise<Buffer> =>
  sharp(pixels, { raw: { width: widthPx, height: heightPx, channels: 1 } })
    .jpeg()
    .toBuffer();

/** A shutter shakes a still by a few pixels, about one of a preview. A dot spans two, so no pattern passes for this. */
const MOST_SHIFT_PX = 1.5;

function gainBetween({ pixels: a }: Preview, { pixels: b }: Preview): number {
  let [ab, bb] = [0, 0];
  for (let at = 0; at < a.length; at++) {
    const level = b[at] ?? 0;
    ab += (a[at] ?? 0) * level;
    bb += level * level;
  }
  return bb > 0 ? ab / bb : 0;
}

/**
 * The mean square difference in grey levels, once a change of exposure and a small shift have been allowed for.
 * To first order a shift adds a multiple of the two pictures' mean slope, which is fitted and taken off.
 */
export function difference(a: Preview, b: Preview): number {
  if (a.pixels.length !== b.pixels.length) return Infinity;
  const { widthPx, heightPx } = a;
  const gain = gainBetween(a, b);
  const mean = new Float32Array(a.pixels.length);
  for (let at = 0; at < mean.length; at++) mean[at] = ((a.pixels[at] ?? 0) + gain * (b.pixels[at] ?? 0)) / 2;
  let [ee, ex, ey, xx, xy, yy, count] = [0, 0, 0, 0, 0, 0, 0];
  for (let row = 1; row < heightPx - 1; row++) {
    for (let at = row * widthPx + 1; at < (row + 1) * widthPx - 1; at++, count++) {
      const error = (a.pixels[at] ?? 0) - gain * (b.pixels[at] ?? 0);
      const x = ((mean[at + 1] ?? 0) - (mean[at - 1] ?? 0)) / 2;
      const y = ((mean[at + widthPx] ?? 0) - (mean[at - widthPx] ?? 0)) / 2;
      ee += error * error;
      ex += error * x;
      ey += error * y;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
  }
  // The fitted multiple overstates the shift of fine detail, by up to about twice.
  const bounded = (shift: number) => Math.max(-2 * MOST_SHIFT_PX, Math.min(2 * MOST_SHIFT_PX, shift || 0));
  const determinant = xx * yy - xy * xy;
  const [dx, dy] = [bounded((ex * yy - ey * xy) / determinant), bounded((ey * xx - ex * xy) / determinant)];
  const left = ee - 2 * (dx * ex + dy * ey) + dx * dx * xx + 2 * dx * dy * xy + dy * dy * yy;
  return Math.max(0, Math.min(ee, left)) / Math.max(1, count);
}
