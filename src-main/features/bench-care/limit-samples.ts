import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { explain } from '../../../src-shared/criteria/explain.ts';
import { judgeExamination } from '../../../src-shared/criteria/judge.ts';
import type { SampleEntry } from '../../../src-shared/criteria/judging.ts';
import type { UnitResult } from '../../../src-shared/criteria/result.ts';
import {
  coded,
  InputError,
  inRow,
  msg,
  stored,
  type Message,
  type Sentence,
} from '../../../src-shared/messages/index.ts';
import { signedAt, type Signature } from '../../../src-shared/people/signature.ts';
import { readCaptureFolder } from '../bench-run/capture-folder.ts';
import { examine, keepPictures } from '../bench-run/examine.ts';
import { loadModule } from '../catalog/load.ts';
import type { CareNeeds } from './needs.ts';

export type SampleSource = { module: string; folder: string } | { unitId: string };

function readingsOf(result: UnitResult, source: Sentence) {
  const { verdict, explanations, optics, gauge } = result;
  const unchecked = stored(result, 'unchecked');
  const refusal = (why: Message) => new InputError(msg('limitSample.unfit', { source, why }));
  if (verdict === 'retake') throw refusal(inRow(explanations.map(explain)));
  if (unchecked.length > 0) throw refusal(msg('limitSample.unchecked', { unchecked }));
  if (!gauge || optics?.dotWidthRatio === undefined) {
    throw refusal(msg('limitSample.incomplete'));
  }
  return { ...coded('source', source), optics, mmPerPixel: gauge.mmPerPixel };
}

async function fromFolder(needs: CareNeeds, part: string, folder: string) {
  const module = loadModule(part, needs.catalog.catalogFolder);
  const seen = await examine(needs, module, (await readCaptureFolder(folder)).pictures);
  const readings = readingsOf(judgeExamination(module, seen.examination), resolve(folder));
  const { frames } = seen.examination;
  return { part: module.part, simulated: false, ...readings, frames, images: await keepPictures(needs, seen) };
}

async function fromUnit(needs: CareNeeds, unitId: string) {
  const detail = await needs.records.show(await needs.records.lotIdOfUnit(unitId));
  const unit = [...detail.units, ...detail.retakes].find(({ id }) => id === unitId);
  if (!unit) throw new InputError(msg('limitSample.noUnit'));
  if (!(await Promise.all(Object.values(unit.images).map(needs.images.fileOf))).every(existsSync))
    throw new InputError(msg('limitSample.dropped'));
  const readings = readingsOf(unit.result, msg('limitSample.unit', { serial: unit.serial, lot: detail.lot.lot }));
  return { part: detail.lot.module, simulated: unit.simulated, ...readings, frames: unit.frames, images: unit.images };
}

export async function approveSample(needs: CareNeeds, from: SampleSource, approval: Signature): Promise<SampleEntry> {
  const signature = signedAt(approval, needs.now());
  const { part, simulated, ...taken } =
    'unitId' in from ? await fromUnit(needs, from.unitId) : await fromFolder(needs, from.module, from.folder);
  const entry = { part, simulated, ...signature, sample: { id: randomUUID(), ...signature, ...taken } };
  await needs.judging.addSample(entry);
  return entry;
}
