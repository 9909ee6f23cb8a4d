import sharp from 'sharp';
import { PATTERNS, type Pattern } from '../../../../src-shared/panel/patterns.ts';
import { patternDrive } from './drive.ts';
import type { GlassModule } from './look.ts';
import type { Rig } from './rig.ts';
import { mountUnit, type RawFrame, type UnitOptions } from './unit.ts';

export type { Defect } from './defects.ts';
export type { GlassModule } from './look.ts';
export { randomDefect } from './random-defect.ts';
export { seededRandom } from './random.ts';
export { randomRig, type Rig } from './rig.ts';
export { randomScene } from './scenes.ts';
export { truthOf } from './truth.ts';

export interface CaptureOptions extends UnitOptions {
  patterns?: readonly Pattern[];
}

export function encodeJpeg(frame: RawFrame, rig: Pick<Rig, 'monochrome' | 'jpegQuality'>): Promise<Uint8Array> {
  const image = sharp(frame.rgb, { raw: { width: frame.widthPx, height: frame.heightPx, channels: 3 } });
  return (rig.monochrome ? image.extractChannel('green') : image)
    .jpeg({ quality: rig.jpegQuality, optimiseCoding: false })
    .toBuffer();
}

/** One unit's pictures, as JPEG. The same seed gives the same bytes, whichever other patterns are asked for. */
export async function renderCapture(
  module: GlassModule,
  options: CaptureOptions,
): Promise<Partial<Record<Pattern, Uint8Array>>> {
  const unit = mountUnit(module, options);
  const pictures: Partial<Record<Pattern, Uint8Array>> = {};
  for (const pattern of options.patterns ?? PATTERNS) {
    const frame = await unit.photograph(patternDrive(module.geometry, pattern, unit.rig), PATTERNS.indexOf(pattern));
    pictures[pattern] = await encodeJpeg(frame, unit.rig);
  }
  return pictures;
}
