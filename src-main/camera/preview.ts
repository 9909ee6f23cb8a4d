import sharp from 'sharp';
import { PREVIEW_WIDTH_PX, type Frame, type Preview } from './camera.ts';

/** Rejects a file that is cut short or is no picture. */
export async function previewOf({ bytes, atMs }: Frame): Promise<Preview> {
  const { data, info } = await sharp(bytes)
    .autoOrient()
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

/** The mean square difference in grey levels, once a change of exposure has been allowed for. */
export function difference(a: Preview, b: Preview): number {
  if (a.pixels.length !== b.pixels.length) return Infinity;
  let [aa, ab, bb] = [0, 0, 0];
  for (let at = 0; at < a.pixels.length; at++) {
    const x = a.pixels[at] ?? 0;
    const y = b.pixels[at] ?? 0;
    aa += x * x;
    ab += x * y;
    bb += y * y;
  }
  return Math.max(0, aa - (bb > 0 ? (ab * ab) / bb : 0)) / a.pixels.length;
}
