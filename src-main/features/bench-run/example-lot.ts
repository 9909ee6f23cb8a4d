import { readFile } from 'node:fs/promises';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { renderCapture, type Defect } from '../../adapters/virtual-bench/glass/capture.ts';
import { packagePath } from '../../io/paths.ts';
import type { Context } from '../../station/context.ts';
import { showLot } from '../lots/lot-records.ts';
import { receiveOrResumeLot } from '../lots/receive-lot.ts';
import type { JobOptions } from './add-captures.ts';
import { addUnit } from './add-unit.ts';
import { waiveManualChecks } from './manual-checks.ts';

interface Example {
  module: string;
  supplier: string;
  lot: string;
  units: { serial: string; defects: Defect[] }[];
}

/** The defects are given to the glass model alone: the station learns of them from the pictures. */
export async function createExampleLot(context: Context, { signal, onProgress }: JobOptions = {}): Promise<LotDetail> {
  const { units, ...names } = JSON.parse(await readFile(packagePath('db', 'example-lot.json'), 'utf8')) as Example;
  const total = units.length;
  const {
    lot,
    module,
    units: onRecord,
  } = await receiveOrResumeLot(context, { ...names, lotSize: total }, { simulated: true });
  await waiveManualChecks(context, lot.id, { who: 'the example', why: 'Simulated units cannot be checked by hand.' });
  let done = onRecord.length;
  onProgress?.({ done, total });
  for (const [index, { serial, defects }] of units.entries()) {
    if (signal?.aborted || done >= total) break;
    if (onRecord.some((unit) => unit.serial === serial)) continue;
    const unit = await addUnit(context, lot.id, serial, await renderCapture(module, { seed: index + 1, defects }));
    done++;
    onProgress?.({ done, total, unit });
  }
  return showLot(context, lot.id);
}
