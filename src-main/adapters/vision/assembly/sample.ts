// Resampling is the costliest step, so it runs as three short loops a row: places, pixels, light.
import { lane, mix, setLane } from './memory';

/** Pixel positions are integers with this many bits of fraction, of which the top seven weigh the neighbours. */
const FRACTION_BITS = 14;
const ONE: f32 = 16384;

/** For each sample, the offset of its first pixel and two pairs of weights that each add up to 128. */
function placeRow(
  offsets: usize,
  across: usize,
  down: usize,
  width: i32,
  above: usize,
  below: usize,
  share: f32,
  pictureWidth: i32,
  pictureHeight: i32,
): void {
  const zero = i32x4.splat(0);
  const lastX = i32x4.splat(((pictureWidth - 1) << FRACTION_BITS) - 1);
  const lastY = i32x4.splat(((pictureHeight - 1) << FRACTION_BITS) - 1);
  const rowBytes = i32x4.splat(pictureWidth);
  const part = i32x4.splat(127);
  const full = i32x4.splat(128);
  for (let start = 0; start < width; start += 32) {
    const knots = i32x4.trunc_sat_f32x4_s(
      f32x4.mul(mix(lane(above, start >> 4), lane(below, start >> 4), f32x4.splat(share)), f32x4.splat(ONE)),
    );
    const stepX = i32x4.splat((i32x4.extract_lane(knots, 2) - i32x4.extract_lane(knots, 0)) >> 5);
    const stepY = i32x4.splat((i32x4.extract_lane(knots, 3) - i32x4.extract_lane(knots, 1)) >> 5);
    let freeX = i32x4.add(i32x4.splat(i32x4.extract_lane(knots, 0)), i32x4.mul(stepX, i32x4(0, 1, 2, 3)));
    let freeY = i32x4.add(i32x4.splat(i32x4.extract_lane(knots, 1)), i32x4.mul(stepY, i32x4(0, 1, 2, 3)));
    for (let i = start; i < start + 32; i += 4) {
      const x = i32x4.min_s(i32x4.max_s(freeX, zero), lastX);
      const y = i32x4.min_s(i32x4.max_s(freeY, zero), lastY);
      freeX = i32x4.add(freeX, i32x4.shl(stepX, 2));
      freeY = i32x4.add(freeY, i32x4.shl(stepY, 2));
      setLane(offsets, i, i32x4.add(i32x4.mul(i32x4.shr_u(y, FRACTION_BITS), rowBytes), i32x4.shr_u(x, FRACTION_BITS)));
      const right = v128.and(i32x4.shr_u(x, FRACTION_BITS - 7), part);
      setLane(across, i, v128.or(i32x4.shl(right, 16), i32x4.sub(full, right)));
      setLane(down, i, v128.and(i32x4.shr_u(y, FRACTION_BITS - 7), part));
    }
  }
}

/** Replaces each offset by its four pixels. */
function fetchRow(offsets: usize, width: i32, picture: usize, rowBytes: i32): void {
  const below = picture + rowBytes;
  for (let at = offsets; at < offsets + width * 4; at += 8) {
    const first = load<u32>(at);
    const second = load<u32>(at, 4);
    store<u32>(at, (<u32>load<u16>(picture + first)) | ((<u32>load<u16>(below + first)) << 16));
    store<u32>(at, (<u32>load<u16>(picture + second)) | ((<u32>load<u16>(below + second)) << 16), 4);
  }
}

/** Interpolates the squares of the bytes, which are nearly linear light, then corrects to sRGB within 0.2% of full scale. */
function lightRow(out: usize, pixels: usize, across: usize, down: usize, width: i32, keep: f32): void {
  const linear = f32x4.splat(6.7e-5);
  const square = f32x4.splat(1.027e-5);
  const cube = f32x4.splat(1.9e-8);
  const scale = f32x4.splat(1.0 / 16384);
  for (let i = 0; i < width; i += 4) {
    const bytes = lane(pixels, i);
    const rows = i8x16.shuffle(bytes, bytes, 0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15);
    const top = i16x8.extend_low_i8x16_u(rows);
    const bottom = i16x8.extend_high_i8x16_u(rows);
    const above = i32x4.dot_i16x8_s(i16x8.mul(top, lane(across, i)), top);
    const below = i32x4.dot_i16x8_s(i16x8.mul(bottom, lane(across, i)), bottom);
    const sum = i32x4.add(i32x4.shl(above, 7), i32x4.mul(i32x4.sub(below, above), lane(down, i)));
    const squared = f32x4.mul(f32x4.convert_i32x4_s(sum), scale);
    const light = f32x4.add(
      f32x4.mul(squared, square),
      f32x4.mul(f32x4.sqrt(squared), f32x4.add(f32x4.mul(squared, cube), linear)),
    );
    setLane(out, i, keep > 0 ? mix(light, lane(out, i), f32x4.splat(keep)) : light);
  }
}

/** Takes every third byte. One channel alone is small enough to stay in the cache while it is resampled. */
export function takeChannel(out: usize, from: usize, count: i32): void {
  for (let i = 0; i < count; i += 16, from += 48) {
    const most = i8x16.shuffle(
      v128.load(from),
      v128.load(from, 16),
      0,
      3,
      6,
      9,
      12,
      15,
      18,
      21,
      24,
      27,
      30,
      0,
      0,
      0,
      0,
      0,
    );
    v128.store(out + i, i8x16.shuffle(most, v128.load(from, 32), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 17, 20, 23, 26, 29));
  }
}

/**
 * Samples the sheet from a picture, in linear light, and blends in `keep` of what it held.
 * The mesh holds a pixel position (x, y) for every 32nd sample of every 32nd row. `spare` is three rows long.
 */
export function sampleSheet(
  out: usize,
  width: i32,
  height: i32,
  mesh: usize,
  spare: usize,
  picture: usize,
  pictureWidth: i32,
  pictureHeight: i32,
  keep: f32,
): void {
  const meshRow = ((width >> 5) + 1) * 8;
  const across = spare + width * 4;
  const down = across + width * 4;
  for (let y = 0; y < height; y++) {
    const above = mesh + (y >> 5) * meshRow;
    placeRow(spare, across, down, width, above, above + meshRow, <f32>(y & 31) / 32, pictureWidth, pictureHeight);
    fetchRow(spare, width, picture, pictureWidth);
    lightRow(out + y * width * 4, spare, across, down, width, keep);
  }
}
