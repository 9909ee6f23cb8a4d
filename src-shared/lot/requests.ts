import { z } from 'zod';
import { InputError } from '../messages/errors.ts';
import { LEVELS, MAX_LOT_SIZE, SEVERITIES, STANDARDS } from '../sampling/names.ts';
import { guardBandSchema } from '../criteria/judging.ts';

const MAX_NAME_LENGTH = 120;
const MAX_NOTE_LENGTH = 2000;

const name = (what: string) =>
  z
    .string(`Give ${what}.`)
    .trim()
    .min(1, `Give ${what}.`)
    .max(MAX_NAME_LENGTH, `Shorten ${what} to ${MAX_NAME_LENGTH} characters.`)
    .regex(/^\P{Cc}*$/u, `Remove line breaks and control characters from ${what}.`);

const note = z
  .string('Give a reason.')
  .trim()
  .max(MAX_NOTE_LENGTH, `Shorten the text to ${MAX_NOTE_LENGTH} characters.`);
const why = note.min(1, 'Give a reason.');
const who = name('the name of the person responsible');
const lotSizeRule = `The lot size must be a whole number from 1 to ${MAX_LOT_SIZE}.`;

export const nameSchema = name;
export const noteSchema = note;
export const serialSchema = name('the serial');

/** What is left out comes from the module's datasheet. */
export const planChoiceSchema = z.object({
  module: name('the part number'),
  lotSize: z.int(lotSizeRule).min(1, lotSizeRule).max(MAX_LOT_SIZE, lotSizeRule),
  standard: z.enum(STANDARDS).optional(),
  level: z.enum(LEVELS).optional(),
  severity: z.enum(SEVERITIES).optional(),
  commonLetter: z.boolean().optional(),
});
export type PlanChoice = z.input<typeof planChoiceSchema>;

export const receiptSchema = planChoiceSchema.extend({
  lot: name('the lot number'),
  supplier: name('the supplier'),
  /** Today, if left out. */
  receivedOn: z.iso.date('Give the date received as YYYY-MM-DD.').optional(),
  /** The saved setting, if left out. */
  guardBand: guardBandSchema.optional(),
  /** The number of the supplier's rejected lot that this one presents again. */
  resubmissionOf: name("the original's lot number").optional(),
  /** How the supplier screened the whole of that lot. A resubmission needs it. */
  screening: note.optional(),
});
export type Receipt = z.input<typeof receiptSchema>;

const MAX_READINGS = 50;

const readingSchema = z.object({
  checkId: z.string(),
  zone: z.string().optional(),
  values: z.record(z.string(), z.union([z.string(), z.number()])),
  ruling: z.enum(['pass', 'fail']).optional(),
});

export const manualOutcomeSchema = z.object({
  /** Ids of the manual checks that failed; none for a pass. */
  failed: z.array(z.string()),
  readings: z.array(readingSchema).max(MAX_READINGS, `Enter at most ${MAX_READINGS} readings.`).default([]),
  who,
  note: note.default(''),
  /** The unit's `checksStamps` as the screen showed it. A failure entered since is never overwritten unseen. */
  checksSeen: z.array(z.string()).optional(),
});
export type ManualOutcomeEntry = z.input<typeof manualOutcomeSchema>;

export const decisionSchema = z.object({
  verdict: z.enum(['accept', 'reject']),
  /** Needed for `reject`. */
  defectClass: z.string().nullish(),
  who,
  why,
});
export type DecisionEntry = z.input<typeof decisionSchema>;

export const waiverSchema = z.object({ who, why });
export type WaiverEntry = z.input<typeof waiverSchema>;

export const rulingSchema = waiverSchema.extend({ verdict: z.enum(['accept', 'reject']) });

export function checked<T>(schema: z.ZodType<T>, input: unknown): T {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw new InputError([...new Set(parsed.error.issues.map((issue) => issue.message))].join(' '));
}
