import sharp from 'sharp';
import { indexBelow, normal, seededRandom, type Random } from './random.ts';
import type { Rig } from './rig.ts';

/** The response table runs past full scale, so that light well above it clips without noise. */
const STEPS = { fullScale: 4096, last: 4999 };
/** Read noise equals the shot noise of this much light. */
const DARK_FLOOR = 0.01;

const srgb = (light: number) => 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

/** For each step of light, its sRGB value and then the deviation of its noise, both in 256ths. */
export function sensorResponse(noise: number): Int32Array {
  const response = new Int32Array(2 * (STEPS.last + 1));
  for (let step = 0; step <= STEPS.last; step++) {
    const light = (step + 0.5) / STEPS.fullScale;
    response[2 * step] = 256 * (srgb(light) + 0.5);
    response[2 * step + 1] = 256 * (srgb(light + noise * Math.sqrt(light + DARK_FLOOR)) - srgb(light));
  }
  return response;
}

let deviates: Int16Array | undefined;

/** Normal deviates in 1024ths, drawn once. Each row of each frame starts at its own place in them. */
function noiseTable(): Int16Array {
  const random = seededRandom(0, 'noise');
  return (deviates ??= new Int16Array(2 ** 18).map(() => Math.round(1024 * normal(random))));
}

/** Turns a row of linear light into sRGB bytes, with shot noise. */
export function readOut(
  light: Float32Array,
  bytes: Uint8ClampedArray,
  exposure: number,
  response: Int32Array,
  random: Random,
): void {
  const noise = noiseTable();
  const start = indexBelow(random, noise.length - light.length) | 0;
  const gain = exposure * STEPS.fullScale;
  const last = STEPS.last;
  for (let index = 0; index < light.length; index++) {
    const step = (light[index]! * gain) | 0;
    const entry = (step < 0 ? 0 : step > last ? last : step) << 1;
    bytes[index] = (response[entry]! + (Math.imul(response[entry + 1]!, noise[start + index]!) >> 10)) >> 8;
  }
}

export function copyGreenToAll(rgb: Uint8ClampedArray): void {
  for (let index = 0; index < rgb.length; index += 3) rgb[index] = rgb[index + 2] = rgb[index + 1]!;
}

/** An unsharp mask on brightness, after gamma and noise, as cameras apply it. */
export function sharpen(rgb: Uint8ClampedArray, widthPx: number, amount: number): void {
  const pitch = widthPx * 3;
  const gain = Math.round(amount * 64) | 0;
  let [above, row] = [rgb.slice(0, pitch), rgb.slice(0, pitch)];
  for (let start = pitch; start < rgb.length - pitch; start += pitch) {
    [above, row] = [row, above];
    row.set(rgb.subarray(start, start + pitch));
    for (let green = 4; green < pitch - 3; green += 3) {
      const around = row[green - 3]! + row[green + 3]! + above[green]! + rgb[start + pitch + green]!;
      const lift = (gain * (4 * row[green]! - around) + 128) >> 8;
      rgb[start + green - 1] = row[green - 1]! + lift;
      rgb[start + green] = row[green]! + lift;
      rgb[start + green + 1] = row[green + 1]! + lift;
    }
  }
}

/** Gross defocus, too wide for the dot profiles. It works on sRGB values: such a picture is only there to be refused. */
export async function defocus(rgb: Uint8ClampedArray, widthPx: number, sigmaPx: number, rig: Rig, random: Random) {
  const raw = { width: widthPx, height: rgb.length / 3 / widthPx, channels: 3 } as const;
  const blurred = await sharp(rgb, { raw }).blur({ sigma: sigmaPx, minAmplitude: 0.02 }).raw().toBuffer();
  // Gamma makes shot noise nearly even, at about half its full-scale size.
  const [noise, gain] = [noiseTable(), (0.5 * 255 * rig.noise) / 1024];
  for (let index = 0; index < rgb.length; index++) {
    rgb[index] = blurred[index]! + gain * noise[indexBelow(random, noise.length)]!;
  }
}
