import { readFile, stat } from 'node:fs/promises';
import sharp from 'sharp';
import { CodedError, messageOf, msg, type Message } from '../../../src-shared/messages/index.ts';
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
export class UnusablePicture extends CodedError {
  declare readonly messageCoded: Message;
}

async function bytesOf(picture: Picture): Promise<Uint8Array> {
  const size = typeof picture === 'string' ? (await stat(picture)).size : picture.length;
  if (size === 0) throw new UnusablePicture(msg('picture.empty'));
  if (size > MAX_FILE_BYTES) {
    throw new UnusablePicture(msg('picture.fileTooLarge', { most: MAX_FILE_BYTES / 1e6 }));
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
  if (!FORMATS.includes(header.format)) throw new UnusablePicture(msg('picture.format'));
  const { width, height } = header;
  if (header.width * header.height > MAX_MEGAPIXELS * 1e6) {
    throw new UnusablePicture(msg('picture.tooLarge', { width, height, most: MAX_MEGAPIXELS }));
  }
  if (Math.min(header.width, header.height) < MIN_SIDE_PX) {
    throw new UnusablePicture(msg('picture.tooSmall', { width, height }));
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
    throw new UnusablePicture(msg('picture.unreadable', { detail }));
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
