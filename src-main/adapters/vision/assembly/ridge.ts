import { get, lane, setLane, whole } from './memory';

/** Sums each square of three by three samples into a signed byte, scaled and held within `most`. `spare` is a row. */
export function binThrees(
  out: usize,
  columns: i32,
  rows: i32,
  from: usize,
  width: i32,
  spare: usize,
  scale: f32,
  most: i32,
): void {
  for (let row = 0; row < rows; row++) {
    const line = from + 3 * row * width * 4;
    for (let x = 0; x < width; x += 4) {
      const sum = f32x4.add(f32x4.add(lane(line, x), lane(line, x + width)), lane(line, x + 2 * width));
      setLane(spare, x, f32x4.mul(sum, f32x4.splat(scale)));
    }
    for (let column = 0; column < columns; column++) {
      const sum = get(spare, 3 * column) + get(spare, 3 * column + 1) + get(spare, 3 * column + 2);
      store<i8>(out + row * columns + column, <i8>max(-most, min(most, <i32>nearest(sum))));
    }
  }
}

/** For each byte, the sum of greatest magnitude along any of some short lines. Each line lists `taps` offsets. */
export function sumAlongLines(out: usize, from: usize, count: i32, offsets: usize, lines: i32, taps: i32): void {
  for (let at = 0; at < count; at += 16) {
    let high = i8x16.splat(0);
    let low = high;
    for (let line = 0; line < lines; line++) {
      let sum = i8x16.splat(0);
      for (let tap = 0; tap < taps; tap++)
        sum = i8x16.add(sum, v128.load(from + at + whole(offsets, line * taps + tap)));
      high = i8x16.max_s(high, sum);
      low = i8x16.min_s(low, sum);
    }
    v128.store(out + at, v128.bitselect(high, low, i8x16.gt_s(high, i8x16.neg(low))));
  }
}
