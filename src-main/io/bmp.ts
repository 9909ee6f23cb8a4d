/** Top row first, a byte a channel. */
export interface Pixels {
  data: Uint8Array;
  width: number;
  height: number;
  channels: 1 | 3;
}

const FILE_HEADER_BYTES = 14;
const [UNCOMPRESSED, BIT_FIELDS] = [0, 3];
/** Where red lies when a 32-bit file has the usual order of channels. */
const RED_MASK = 0xff0000;

export const isBmp = (bytes: Uint8Array): boolean => bytes[0] === 0x42 && bytes[1] === 0x4d;

/** Only the header, so that a size can be refused before it is allocated. */
export function bmpSize(bytes: Uint8Array): { width: number; height: number } {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return { width: header.getInt32(18, true), height: Math.abs(header.getInt32(22, true)) };
}

/** The forms that cameras' viewers save, which sharp does not read: 8 bits with a palette, 24 and 32, uncompressed. */
export function readBmp(bytes: Uint8Array): Pixels {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { width, height } = bmpSize(bytes);
  const [start, bits, compression] = [
    header.getUint32(10, true),
    header.getUint16(28, true),
    header.getUint32(30, true),
  ];
  const isPlain =
    compression === UNCOMPRESSED || (compression === BIT_FIELDS && header.getUint32(54, true) === RED_MASK);
  if (!isPlain || ![8, 24, 32].includes(bits)) throw new Error('compressed or unusual BMP');
  const step = bits / 8;
  const rowBytes = Math.ceil((width * step) / 4) * 4;
  if (width < 1 || start + rowBytes * height > bytes.length) throw new Error('BMP ends early');

  // Blue, green, red and a spare byte for each colour.
  const palette = bytes.subarray(FILE_HEADER_BYTES + header.getUint32(14, true), start);
  const isGrey = bits === 8 && palette.every((level, at) => at % 4 === 3 || level === palette[at - (at % 4)]);
  const channels = isGrey ? 1 : 3;
  const source = bits === 8 ? palette : bytes;
  const isBottomUp = header.getInt32(22, true) > 0;
  const data = new Uint8Array(width * height * channels);
  for (let y = 0, to = 0; y < height; y++) {
    let from = start + (isBottomUp ? height - 1 - y : y) * rowBytes;
    for (let x = 0; x < width; x++, from += step) {
      const blue = bits === 8 ? 4 * (bytes[from] ?? 0) : from;
      for (let channel = channels - 1; channel >= 0; channel--) data[to++] = source[blue + channel] ?? 0;
    }
  }
  return { data, width, height, channels };
}
