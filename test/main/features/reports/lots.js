import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeJpeg, truthOf } from '../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { patternDrive } from '../../../../src-main/adapters/virtual-bench/glass/drive.ts';
import { mountUnit } from '../../../../src-main/adapters/virtual-bench/glass/unit.ts';
import { judge } from '../../../../src-shared/criteria/judge.ts';
import { judgeLot } from '../../../../src-shared/lot/lot-verdict.ts';
import { planForModule } from '../../../../src-shared/catalog/module-plan.ts';

export const AT = '2026-03-04T09:30:00.000Z';

/** With no perspective or distortion, three points give a frame's map. */
const SQUARE_ON = { tiltX: 0, tiltY: 0, distortion: 0, rotationDeg: 0 };

/** Renders a unit and stores its pictures in `folder`, each under its hash. */
export async function storedFrames(folder, module, defects, patterns = ['off', 'on']) {
  const unit = mountUnit(module, { seed: 1, defects, rig: SQUARE_ON });
  const frames = [];
  for (const pattern of patterns) {
    const frame = await unit.photograph(patternDrive(module.geometry, pattern, unit.rig), frames.length);
    const jpeg = await encodeJpeg(frame, unit.rig);
    const imageHash = createHash('sha256').update(jpeg).digest('hex');
    writeFileSync(join(folder, imageHash), jpeg);
    const [origin, right, down] = [frame.pixelOf(0, 0), frame.pixelOf(1, 0), frame.pixelOf(0, 1)];
    const terms = (axis) => [origin[axis], right[axis] - origin[axis], down[axis] - origin[axis]];
    const map = { centreXMm: 0, centreYMm: 0, radiusMm: 1, x: terms('x'), y: terms('y') };
    frames.push({ pattern, widthPx: frame.widthPx, heightPx: frame.heightPx, map, mmPerPixel: 0.025, imageHash });
  }
  return frames;
}

/** A lot judged by the real criteria and plan. Each entry of `units` may give `defects`, `coverage` and any record field. */
export function lotOf(module, units, { waiver = null, ...lot } = {}) {
  const facts = { id: 'lot', lot: 'L-2603', supplier: 'Example Displays', lotSize: 20, simulated: false, ...lot };
  let counted = 0;
  const attempts = units.map(({ defects = [], coverage, ...record }, index) => {
    const observations = truthOf(module, defects).map((truth) =>
      truth.lengthMm > 0 ? { ...truth, lengthUncertaintyMm: 0.012, widthUncertaintyMm: 0.008 } : truth,
    );
    const result = judge(module, observations, coverage);
    return {
      ...{ id: `unit-${index}`, lotId: 'lot', serial: `SN-${String(index + 1).padStart(4, '0')}`, inspectedAt: AT },
      ...{ simulated: facts.simulated, frames: [], images: {}, manualOutcomes: [], decisions: [], result },
      position: result.verdict === 'retake' ? null : ++counted,
      ...record,
    };
  });
  const plan = planForModule(module, { lotSize: facts.lotSize });
  return judgeLot({
    judging: { guardBand: 1, burstUnits: 0 },
    lot: { ...facts, module: module.part, receivedOn: '2026-03-02' },
    module,
    plan,
    waiver,
    attempts,
  });
}

export const cleanUnits = (count) => Array.from({ length: count }, () => ({}));

export const poppler = (tool, pdf, ...options) =>
  execFileSync(tool, options, { input: pdf, encoding: 'utf8', maxBuffer: 2 ** 26 });

/** The text of each page, with every run of white space made one space. */
export const pagesOf = (pdf) =>
  poppler('pdftotext', pdf, '-raw', '-', '-')
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
