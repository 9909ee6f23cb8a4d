import { readFile, stat } from 'node:fs/promises';
import sharp from 'sharp';
import { messageOf } from '../../../src-shared/messages/errors.ts';
import type { Picture } from '../../ports/vision.ts';

export const MAX_MEGAPIXELS = 100;
/** Room for an uncompressed 16-bit colour TIFF of the largest frame. */
const MAX_FILE_BYTES = 620e6;
const MIN_SIDE_PX = 32;
const FORMATS = ['jpeg', 'png', 'tiff'];

// Each picture is read once, and the frames of a unit already decode side by side.
sharp.cache(false);
sharp.concurrency(1);

/** An upright picture in sRGB or grey, a byte a channel. */
export interface Frame {
  data: Uint8Array;
  width: number;
  height: number;
  channels: number;
  /** The channel that is measured. Green has the most light, the most sensor pixels and the most contrast. */
  channel: number;
}

/** Its message ends a sentence that begins with the picture's name. */
export class UnusablePicture extends Error {}

async function bytesOf(picture: Picture): Promise<Uint8Array> {
  const size = typeof picture === 'string' ? (await stat(picture)).size : picture.length;
  if (size === 0) throw new UnusablePicture('is an empty file. Copy or take it again.');
  if (size > MAX_FILE_BYTES) {
    throw new UnusablePicture(`is a file above the limit of ${MAX_FILE_BYTES / 1e6} MB. Save it smaller.`);
  }
  return typeof picture === 'string' ? readFile(picture) : picture;
}

/** Industrial cameras put 10, 12 or 14 bits at the low end of 16. */
function toBytes(words: Uint16Array): Uint8Array {
  let brightest = 0;
  for (let i = 0; i < words.length; i += 7) if (words[i]! > brightest) brightest = words[i]!;
  const bits = [8, 10, 12, 14].find((candidate) => brightest < 2 ** candidate) ?? 16;
  const scale = 255 / (2 ** bits - 1);
  const bytes = new Uint8ClampedArray(words.length);
  for (let i = 0; i < words.length; i++) bytes[i] = words[i]! * scale;
  return new Uint8Array(bytes.buffer);
}

async function read(picture: Picture): Promise<Frame> {
  const image = sharp(await bytesOf(picture), { autoOrient: true, limitInputPixels: false, ignoreIcc: true });
  const header = await image.metadata();
  if (!FORMATS.includes(header.format)) throw new UnusablePicture('is not JPEG, PNG or TIFF. Save it as one of these.');
  const size = `${header.width} x ${header.height} pixels`;
  if (header.width * header.height > MAX_MEGAPIXELS * 1e6) {
    throw new UnusablePicture(`is ${size}, above the limit of ${MAX_MEGAPIXELS} megapixels. Crop it to the module.`);
  }
  if (Math.min(header.width, header.height) < MIN_SIDE_PX) {
    throw new UnusablePicture(`is only ${size}. Use the camera's full-size picture.`);
  }
  const deep = header.depth === 'ushort';
  if (header.channels <= 2) image.toColourspace(deep ? 'grey16' : 'b-w');
  else if (deep) image.toColourspace('rgb16');
  if (header.hasAlpha) image.removeAlpha();
  const { data, info } = await image.raw({ depth: deep ? 'ushort' : 'uchar' }).toBuffer({ resolveWithObject: true });
  return {
    data: deep
      ? toBytes(new Uint16Array(data.buffer, data.byteOffset, data.length / 2))
      : new Uint8Array(data.buffer, data.byteOffset, data.length),
    width: info.width,
    height: info.height,
    channels: info.channels,
    channel: info.channels >= 3 ? 1 : 0,
  };
}

export async function decode(picture: Picture): Promise<Frame> {
  try {
    return await read(picture);
  } catch (error) {
    if (error instanceof UnusablePicture) throw error;
    const detail = messageOf(error).split('\n')[0] ?? '';
    throw new UnusablePicture(
      `cannot be read: it is cut short, damaged or no image (${detail}). Copy or take it again.`,
    );
  }
}

/** Linear light for each sRGB byte. */
export const LINEAR = Float32Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);

/** Frees a frame's pixels now. Left to the collector, they pile up and then cost a full collection each. */
export function release({ data }: Frame): void {
  (data.buffer as ArrayBuffer).transfer(0);
}
