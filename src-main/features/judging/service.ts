import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { judgeExamination } from '../../../src-shared/criteria/judge.ts';
import {
  judgingSettingsSchema,
  type Judging,
  type JudgingSettings,
  type LimitSample,
  type SampleEntry,
} from '../../../src-shared/criteria/judging.ts';
import type { UnitResult } from '../../../src-shared/criteria/result.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { signatureSchema, type Signature } from '../../../src-shared/people/signature.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { writeDurably } from '../../io/durable-file.ts';
import type { Context } from '../../station/context.ts';
import { examine, keepPictures } from '../bench-run/add-unit.ts';
import { readCaptureFolder } from '../bench-run/capture-folder.ts';
import { loadModule } from '../catalog/load.ts';
import { showLot } from '../lots/lot-records.ts';
import { judgingPath, readJudgingSettings } from './settings-file.ts';

export type SampleSource = { module: string; folder: string } | { unitId: string };

type Subject = Pick<SampleEntry, 'part' | 'simulated'>;

const isFor = (wanted: Subject) => (entry: Subject) =>
  nameKey(entry.part) === nameKey(wanted.part) && entry.simulated === wanted.simulated;

async function sampleInForce({ store }: Context, subject: Subject): Promise<LimitSample | undefined> {
  return (await store.listSampleEntries()).find(isFor(subject))?.sample ?? undefined;
}

/** What a lot that is received now will be judged by. */
export async function judgingFor(context: Context, subject: Subject, guardBand?: number): Promise<Judging> {
  const settings = readJudgingSettings(context.dataFolder);
  const limitSample = await sampleInForce(context, subject);
  return { ...settings, guardBand: guardBand ?? settings.guardBand, ...(limitSample && { limitSample }) };
}

function readingsOf({ verdict, reasons, unchecked, optics, gauge }: UnitResult, source: string) {
  const refusal = (why: string) => new InputError(`${source} cannot be a limit sample. ${why}`);
  if (verdict === 'retake') throw refusal(reasons.join(' '));
  if (unchecked.length > 0) throw refusal(`Not checked: ${unchecked.join(', ')}. Photograph all six patterns.`);
  if (!gauge || optics?.dotWidthRatio === undefined) {
    throw refusal('Its optical readings are incomplete. Choose a unit whose dots all work, and photograph it anew.');
  }
  return { source, optics, mmPerPixel: gauge.mmPerPixel };
}

async function fromFolder(context: Context, part: string, folder: string) {
  const module = loadModule(part, context.catalogFolder);
  const seen = await examine(context, module, (await readCaptureFolder(folder)).pictures);
  const readings = readingsOf(judgeExamination(module, seen.examination), resolve(folder));
  const { frames } = seen.examination;
  return { part: module.part, simulated: false, ...readings, frames, images: await keepPictures(context, seen) };
}

async function fromUnit(context: Context, unitId: string) {
  const lotId = await context.store.lotIdOfUnit(unitId);
  const detail = lotId === undefined ? undefined : await showLot(context, lotId);
  const unit = detail && [...detail.units, ...detail.retakes].find(({ id }) => id === unitId);
  if (!unit) throw new InputError('This data folder has no such unit. Choose one from a lot.');
  if (!(await Promise.all(Object.values(unit.images).map(context.images.fileOf))).every(existsSync))
    throw new InputError('The pictures of this unit are no longer kept. Choose a newer unit.');
  const readings = readingsOf(unit.result, `Unit ${unit.serial} of lot ${detail.lot.lot}`);
  return { part: detail.lot.module, simulated: unit.simulated, ...readings, frames: unit.frames, images: unit.images };
}

/** The settings and limit samples. A change holds for lots that are received after it. */
export function judgingDesk(context: Context) {
  const signed = (entry: Signature) => ({ ...checked(signatureSchema, entry), at: context.now().toISOString() });
  return {
    settings: () => readJudgingSettings(context.dataFolder),

    async saveSettings(given: JudgingSettings): Promise<JudgingSettings> {
      const settings = checked(judgingSettingsSchema, given);
      await writeDurably(judgingPath(context.dataFolder), Buffer.from(`${JSON.stringify(settings, null, 2)}\n`));
      return settings;
    },

    /** Newest first. */
    async listSamples(): Promise<(SampleEntry & { inForce: boolean })[]> {
      const entries = await context.store.listSampleEntries();
      return entries.map((entry) => ({ ...entry, inForce: !!entry.sample && entries.find(isFor(entry)) === entry }));
    },

    async approveSample(from: SampleSource, approval: Signature): Promise<SampleEntry> {
      const signature = signed(approval);
      const { part, simulated, ...taken } =
        'unitId' in from ? await fromUnit(context, from.unitId) : await fromFolder(context, from.module, from.folder);
      const entry = { part, simulated, ...signature, sample: { id: randomUUID(), ...signature, ...taken } };
      await context.store.addSampleEntry(entry);
      return entry;
    },

    async withdrawSample({ part, simulated }: Subject, withdrawal: Signature): Promise<SampleEntry> {
      const signature = signed(withdrawal);
      const latest = (await context.store.listSampleEntries()).find(isFor({ part, simulated }));
      if (!latest?.sample) throw new InputError(`${part} has no limit sample in force. Check the list of samples.`);
      const entry = { ...latest, ...signature, sample: null };
      await context.store.addSampleEntry(entry);
      return entry;
    },
  };
}

export type JudgingDesk = ReturnType<typeof judgingDesk>;
