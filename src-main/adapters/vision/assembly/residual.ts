import { lane, mix, setLane } from './memory';

/** One row of the expected picture: two rows of ground and two rows of dots, weighted. */
export function blendRows(
  out: usize,
  width: i32,
  ground: usize,
  groundShare: f32,
  dots: usize,
  upperWeight: f32,
  lowerWeight: f32,
): void {
  for (let x = 0; x < width; x += 4) {
    const level = mix(lane(ground, x), lane(ground, x + width), f32x4.splat(groundShare));
    const upper = f32x4.mul(lane(dots, x), f32x4.splat(upperWeight));
    const lower = f32x4.mul(lane(dots, x + width), f32x4.splat(lowerWeight));
    setLane(out, x, f32x4.add(level, f32x4.add(upper, lower)));
  }
}

/** Leaves the difference in both rows, so that one can serve as the other's twins. */
export function subtractRow(light: usize, expected: usize, width: i32): void {
  for (let x = 0; x < width; x += 4) {
    const difference = f32x4.sub(lane(light, x), lane(expected, x));
    setLane(light, x, difference);
    setLane(expected, x, difference);
  }
}

/** Takes from each span the median of its four twins. A span is six integers: start, end and four offsets. */
export function subtractTwins(out: usize, row: usize, spans: usize, count: i32, discord: f32): void {
  for (let span = spans; span < spans + count * 24; span += 24) {
    const end = load<i32>(span, 4);
    for (let from = load<i32>(span); from < end; from += 4) {
      const x = min(from, end - 4);
      const a = lane(row, x + load<i32>(span, 8));
      const b = lane(row, x + load<i32>(span, 12));
      const c = lane(row, x + load<i32>(span, 16));
      const d = lane(row, x + load<i32>(span, 20));
      const low = f32x4.pmax(f32x4.pmin(a, b), f32x4.pmin(c, d));
      const high = f32x4.pmin(f32x4.pmax(a, b), f32x4.pmax(c, d));
      // Where the middle two disagree, two twins are faulty: trust the one that is nearer to the model.
      const nearer = v128.bitselect(low, high, f32x4.lt(f32x4.abs(low), f32x4.abs(high)));
      const disagree = f32x4.gt(f32x4.abs(f32x4.sub(high, low)), f32x4.splat(discord));
      const usual = v128.bitselect(nearer, mix(low, high, f32x4.splat(0.5)), disagree);
      setLane(out, x, f32x4.sub(lane(row, x), usual));
    }
  }
}
