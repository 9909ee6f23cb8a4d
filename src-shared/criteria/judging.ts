import { z } from 'zod';
import { msg, type Sentence } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import type { Reference } from '../optics/readings.ts';
import type { FrameFacts } from '../panel/examination.ts';
import type { Pattern } from '../panel/patterns.ts';

const guardBandRule = rule(msg('entry.guardBand'));
const burstRule = rule(msg('entry.burstUnits'));

export const guardBandSchema = z.number(guardBandRule).min(0, guardBandRule).max(100, guardBandRule);

export const judgingSettingsSchema = z.object({
  /** Multiplies every uncertainty. */
  guardBand: guardBandSchema.default(1),
  /** Response time and flicker follow from a lot's liquid crystal, so a few units tell of the rest. */
  burstUnits: z.int(burstRule).min(0, burstRule).max(2000, burstRule).default(3),
  /** This bench's camera applies no gamma. It holds from the next unit on, so no lot keeps it. */
  linear: z.boolean().optional(),
});
export type JudgingSettings = z.infer<typeof judgingSettingsSchema>;

export interface LimitSample extends Reference {
  why: string;
  /** The capture folder, or the lot and serial. */
  source: string;
  sourceCoded?: Sentence;
  images: Partial<Record<Pattern, string>>;
  /** Where the glass lies in each picture. Older samples lack it. */
  frames?: FrameFacts[];
}

/** An approval, or with no sample a withdrawal. A part's latest is in force; simulated lots have their own. */
export interface SampleEntry {
  part: string;
  simulated: boolean;
  who: string;
  why: string;
  at: string;
  sample: LimitSample | null;
}

/** What a lot is judged by besides its criteria, fixed when it is received. */
export interface Judging extends JudgingSettings {
  limitSample?: LimitSample;
}
