import {
  judgingSettingsSchema,
  type Judging,
  type JudgingSettings,
  type SampleEntry,
} from '../../../src-shared/criteria/judging.ts';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { signedAt, type Signature } from '../../../src-shared/people/signature.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { writeDurably } from '../../io/durable-file.ts';
import type { LimitSampleStore } from './queries.ts';
import { judgingPath, readJudgingSettings } from './settings-file.ts';

interface JudgingNeeds {
  store: LimitSampleStore;
  dataFolder: string;
  now: () => Date;
}

type Subject = Pick<SampleEntry, 'part' | 'simulated'>;

const isFor = (wanted: Subject) => (entry: Subject) =>
  nameKey(entry.part) === nameKey(wanted.part) && entry.simulated === wanted.simulated;

/** The settings and limit samples. A change holds for lots that are received after it. */
export function judgingService({ store, dataFolder, now }: JudgingNeeds) {
  const settings = () => readJudgingSettings(dataFolder);
  return {
    settings,

    async saveSettings(given: JudgingSettings): Promise<JudgingSettings> {
      const saved = checked(judgingSettingsSchema, given);
      await writeDurably(judgingPath(dataFolder), Buffer.from(`${JSON.stringify(saved, null, 2)}\n`));
      return saved;
    },

    /** What a lot that is received now will be judged by. */
    async inForce(subject: Subject, guardBand = settings().guardBand): Promise<Judging> {
      const limitSample = (await store.list()).find(isFor(subject))?.sample;
      return { guardBand, burstUnits: settings().burstUnits, ...(limitSample && { limitSample }) };
    },

    /** Newest first. */
    async listSamples(): Promise<(SampleEntry & { inForce: boolean })[]> {
      const entries = await store.list();
      return entries.map((entry) => ({ ...entry, inForce: !!entry.sample && entries.find(isFor(entry)) === entry }));
    },

    addSample: store.add,

    async withdrawSample(subject: Subject, withdrawal: Signature): Promise<SampleEntry> {
      const signature = signedAt(withdrawal, now());
      const latest = (await store.list()).find(isFor(subject));
      if (!latest?.sample) {
        throw new InputError(msg('limitSample.none', { part: subject.part }));
      }
      const entry = { ...latest, ...signature, sample: null };
      await store.add(entry);
      return entry;
    },
  };
}

export type JudgingService = ReturnType<typeof judgingService>;
