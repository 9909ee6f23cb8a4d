import sharp from 'sharp';
import { indexBelow, normal, seededRandom, type Random } from './random.ts';
import type { Rig } from './rig.ts';

/** The response table runs past full scale, so that light well above it clips without noise. */
const STEPS = { fullScale: 4096, last: 4999 };
/** Read noise equals the shot noise of this much light. */
const DARK_FLOOR = 0.01;

const srgb = (light: number) => 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

/** For each step of light, in 128ths: its sRGB value in the high half, and its noise's deviation in the low. */
export function sensorResponse(noise: number): Int32Array {
  return Int32Array.from({ length: STEPS.last + 1 }, (_, step) => {
    const light = (step + 0.5) / STEPS.fullScale;
    const deviation = srgb(light + noise * Math.sqrt(light + DARK_FLOOR)) - srgb(light);
    const value = Math.min(511, srgb(light) + 0.5);
    return ((128 * value) << 16) | Math.min(0xffff, 128 * deviation);
  });
}

let deviates: Int32Array | undefined;

/**
 * Drawn once; each row of each frame starts at its own place. An entry packs a pixel's three normal deviates,
 * ten bits each and in 128ths, which saves two reads a pixel.
 */
function noiseTable(): Int32Array {
  const random = seededRandom(0, 'noise');
  const draw = () => Math.max(-511, Math.min(511, Math.round(128 * normal(random)))) & 1023;
  return (deviates ??= new Int32Array(2 ** 17).map(() => (draw() << 22) | (draw() << 12) | (draw() << 2)));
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
  const gain = exposure * STEPS.fullScale;
  let next = indexBelow(random, noise.length - light.length / 3) | 0;
  for (let index = 0; index < light.length; index += 3) {
    const three = noise[next++]!;
    bytes[index] = toByte(response, (light[index]! * gain) | 0, three >> 22);
    bytes[index + 1] = toByte(response, (light[index + 1]! * gain) | 0, (three << 10) >> 22);
    bytes[index + 2] = toByte(response, (light[index + 2]! * gain) | 0, (three << 20) >> 22);
  }
}

function toByte(response: Int32Array, step: number, deviate: number): number {
  const entry = response[step < 0 ? 0 : step > STEPS.last ? STEPS.last : step]!;
  return ((entry >>> 16) + (Math.imul(entry & 0xffff, deviate) >> 7)) >> 7;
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
  const [noise, gain] = [noiseTable(), (0.5 * 255 * rig.noise) / 128];
  for (let index = 0; index < rgb.length; index++) {
    rgb[index] = blurred[index]! + gain * (noise[indexBelow(random, noise.length)]! >> 22);
  }
}
