// AssemblyScript: the loops that touch every sample. Arguments are byte addresses; rows are multiples of 32 floats.

function lane(row: usize, x: i32): v128 {
  return v128.load(row + ((<usize>x) << 2));
}

function light(table: usize, at: usize): f32 {
  return load<f32>(table + ((<usize>load<u8>(at)) << 2));
}

function gather(table: usize, a: usize, b: usize, c: usize, d: usize, offset: usize): v128 {
  return f32x4(light(table, a + offset), light(table, b + offset), light(table, c + offset), light(table, d + offset));
}

function mix(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), share));
}

/**
 * Samples one row of the sheet from a picture, in linear light, and adds `keep` times what the row held.
 * `above` and `below` are rows of the mesh: a pixel position (x, y) for every 32nd sample.
 */
export function sampleRow(
  out: usize,
  width: i32,
  above: usize,
  below: usize,
  share: f32,
  picture: usize,
  pictureWidth: i32,
  pictureHeight: i32,
  channels: i32,
  table: usize,
  keep: f32,
): void {
  const zero = f32x4.splat(0);
  const lastX = f32x4.splat(<f32>pictureWidth - 1.01);
  const lastY = f32x4.splat(<f32>pictureHeight - 1.01);
  const right = <usize>channels;
  const down = <usize>(pictureWidth * channels);
  for (let start = 0; start < width; start += 32) {
    const knots = mix(lane(above, start >> 4), lane(below, start >> 4), f32x4.splat(share));
    const x0 = f32x4.splat(f32x4.extract_lane(knots, 0));
    const y0 = f32x4.splat(f32x4.extract_lane(knots, 1));
    const x1 = f32x4.splat(f32x4.extract_lane(knots, 2));
    const y1 = f32x4.splat(f32x4.extract_lane(knots, 3));
    let along = f32x4(0, 0.03125, 0.0625, 0.09375);
    for (let i = start; i < start + 32; i += 4) {
      const x = f32x4.pmin(f32x4.pmax(mix(x0, x1, along), zero), lastX);
      const y = f32x4.pmin(f32x4.pmax(mix(y0, y1, along), zero), lastY);
      along = f32x4.add(along, f32x4.splat(0.125));
      const wholeX = f32x4.floor(x);
      const wholeY = f32x4.floor(y);
      const at = i32x4.add(
        i32x4.mul(i32x4.trunc_sat_f32x4_s(wholeY), i32x4.splat(<i32>down)),
        i32x4.mul(i32x4.trunc_sat_f32x4_s(wholeX), i32x4.splat(channels)),
      );
      const a = picture + i32x4.extract_lane(at, 0);
      const b = picture + i32x4.extract_lane(at, 1);
      const c = picture + i32x4.extract_lane(at, 2);
      const d = picture + i32x4.extract_lane(at, 3);
      const partX = f32x4.sub(x, wholeX);
      const upper = mix(gather(table, a, b, c, d, 0), gather(table, a, b, c, d, right), partX);
      const lower = mix(gather(table, a, b, c, d, down), gather(table, a, b, c, d, down + right), partX);
      let value = mix(upper, lower, f32x4.sub(y, wholeY));
      if (keep > 0) value = mix(value, lane(out, i), f32x4.splat(keep));
      v128.store(out + ((<usize>i) << 2), value);
    }
  }
}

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
    v128.store(out + ((<usize>x) << 2), f32x4.add(level, f32x4.add(upper, lower)));
  }
}

export function subtractRow(out: usize, from: usize, expected: usize, width: i32): void {
  for (let x = 0; x < width; x += 4) v128.store(out + ((<usize>x) << 2), f32x4.sub(lane(from, x), lane(expected, x)));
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
      v128.store(out + ((<usize>x) << 2), f32x4.sub(lane(row, x), usual));
    }
  }
}

function across(row: usize, x: i32): v128 {
  const centre = lane(row, x);
  return f32x4.add(f32x4.add(lane(row, x - 1), lane(row, x + 1)), f32x4.add(centre, centre));
}

function stepSquared(from: v128, to: v128): v128 {
  const step = f32x4.sub(to, from);
  return f32x4.mul(step, step);
}

/**
 * Scores a row of the smoothed residual against its tolerance, as signed bytes in which 32 is the tolerance.
 * Tolerance squared is `gain * level + base + slip * edginess`. Returns the largest magnitude.
 */
export function scoreRow(
  out: usize,
  residual: usize,
  width: i32,
  from: i32,
  to: i32,
  above: usize,
  level: usize,
  below: usize,
  gain: f32,
  base: f32,
  slip: f32,
): f32 {
  let peak = f32x4.splat(0);
  for (let start = from; start < to; start += 4) {
    const x = min(start, to - 4);
    const middle = across(residual, x);
    const sum = f32x4.add(
      f32x4.add(across(residual, x - width), across(residual, x + width)),
      f32x4.add(middle, middle),
    );
    const here = lane(level, x);
    const slope = f32x4.add(
      f32x4.add(stepSquared(here, lane(level, x - 1)), stepSquared(here, lane(level, x + 1))),
      f32x4.add(stepSquared(here, lane(above, x)), stepSquared(here, lane(below, x))),
    );
    const flat = f32x4.add(f32x4.mul(f32x4.abs(here), f32x4.splat(gain)), f32x4.splat(base));
    const score = f32x4.div(f32x4.add(sum, sum), f32x4.sqrt(f32x4.add(flat, f32x4.mul(slope, f32x4.splat(slip)))));
    peak = f32x4.pmax(peak, f32x4.abs(score));
    const whole = i32x4.trunc_sat_f32x4_s(score);
    const halves = i16x8.narrow_i32x4_s(whole, whole);
    v128.store32_lane(out + x, i8x16.narrow_i16x8_s(halves, halves), 0);
  }
  const first = max(f32x4.extract_lane(peak, 0), f32x4.extract_lane(peak, 1));
  return max(first, max(f32x4.extract_lane(peak, 2), f32x4.extract_lane(peak, 3)));
}
