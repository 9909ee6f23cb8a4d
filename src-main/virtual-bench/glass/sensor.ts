import sharp from 'sharp';
import { noiseTable } from './lighting.ts';
import { indexBelow, type Random } from './random.ts';
import type { Rig } from './rig.ts';

const LINEAR_STEPS = 4095;
/** Read noise equals the shot noise of this much light. */
const DARK_FLOOR = 0.01;

const SRGB = Uint8Array.from({ length: LINEAR_STEPS + 1 }, (_, step) => {
  const light = step / LINEAR_STEPS;
  return Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
});

const SHOT_NOISE = Float32Array.from(SRGB, (_, step) => LINEAR_STEPS * Math.sqrt(step / LINEAR_STEPS + DARK_FLOOR));

const clipped = (step: number): number => (step < 0 ? 0 : step > LINEAR_STEPS ? LINEAR_STEPS : step);

/** Turns a row of linear light into sRGB bytes, with shot noise. */
export function readOut(light: Float32Array, bytes: Uint8Array, exposure: number, noise: number, random: Random): void {
  const deviates = noiseTable();
  const [start, mask, gain] = [indexBelow(random, deviates.length), deviates.length - 1, exposure * LINEAR_STEPS];
  for (let index = 0; index < light.length; index++) {
    const signal = light[index]! * gain + 0.5;
    const deviation = noise * SHOT_NOISE[clipped(signal | 0)]! * deviates[(start + index) & mask]!;
    bytes[index] = SRGB[clipped((signal + deviation) | 0)]!;
  }
}

export function copyGreenToAll(rgb: Uint8Array): void {
  for (let index = 0; index < rgb.length; index += 3) rgb[index] = rgb[index + 2] = rgb[index + 1]!;
}

const toByte = (value: number): number => (value < 0 ? 0 : value > 255 ? 255 : value);

/** An unsharp mask on brightness, after gamma and noise, as cameras apply it. */
export function sharpen(rgb: Uint8Array, widthPx: number, amount: number): void {
  const pitch = widthPx * 3;
  const gain = Math.round(amount * 64);
  let [above, row] = [rgb.slice(0, pitch), rgb.slice(0, pitch)];
  for (let start = pitch; start < rgb.length - pitch; start += pitch) {
    [above, row] = [row, above];
    row.set(rgb.subarray(start, start + pitch));
    for (let green = 4; green < pitch - 3; green += 3) {
      const around = row[green - 3]! + row[green + 3]! + above[green]! + rgb[start + pitch + green]!;
      const lift = (gain * (4 * row[green]! - around) + 128) >> 8;
      rgb[start + green - 1] = toByte(row[green - 1]! + lift);
      rgb[start + green] = toByte(row[green]! + lift);
      rgb[start + green + 1] = toByte(row[green + 1]! + lift);
    }
  }
}

/** Gross defocus, too wide for the dot profiles. It works on sRGB values: such a picture is only there to be refused. */
export async function defocus(rgb: Uint8Array, widthPx: number, sigmaPx: number, rig: Rig, random: Random) {
  const raw = { width: widthPx, height: rgb.length / 3 / widthPx, channels: 3 } as const;
  const blurred = await sharp(rgb, { raw }).blur({ sigma: sigmaPx, minAmplitude: 0.02 }).raw().toBuffer();
  // Gamma makes shot noise nearly even, at about half its full-scale size.
  const [deviates, noiseBytes] = [noiseTable(), 0.5 * 255 * rig.noise];
  for (let index = 0; index < rgb.length; index++) {
    rgb[index] = toByte(Math.round(blurred[index]! + noiseBytes * deviates[indexBelow(random, deviates.length)]!));
  }
}
