import { z } from 'zod';
import { guardBandSchema } from '../criteria/judging.ts';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import { signatureSchema, whoSchema, whySchema } from '../people/signature.ts';
import { LEVELS, MAX_LOT_SIZE, SEVERITIES, STANDARDS } from '../sampling/names.ts';
import { nameSchema, noteSchema } from '../text/entries.ts';

const lotSizeRule = rule(msg('entry.lotSize', { most: MAX_LOT_SIZE }));

/** What is left out comes from the module's datasheet. */
export const planChoiceSchema = z.object({
  module: nameSchema(msg('what.part')),
  lotSize: z.int(lotSizeRule).min(1, lotSizeRule).max(MAX_LOT_SIZE, lotSizeRule),
  standard: z.enum(STANDARDS).optional(),
  level: z.enum(LEVELS).optional(),
  severity: z.enum(SEVERITIES).optional(),
  commonLetter: z.boolean().optional(),
});
export type PlanChoice = z.input<typeof planChoiceSchema>;

export const receiptSchema = planChoiceSchema.extend({
  lot: nameSchema(msg('what.lot')),
  supplier: nameSchema(msg('what.supplier')),
  /** Today, if left out. */
  receivedOn: z.iso.date(rule(msg('entry.receivedOn'))).optional(),
  /** The saved setting, if left out. */
  guardBand: guardBandSchema.optional(),
  /** The number of the supplier's rejected lot that this one presents again. */
  resubmissionOf: nameSchema(msg('what.original')).optional(),
  /** How the supplier screened the whole of that lot. A resubmission needs it. */
  screening: noteSchema.optional(),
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
  readings: z
    .array(readingSchema)
    .max(MAX_READINGS, rule(msg('reading.tooMany', { most: MAX_READINGS })))
    .default([]),
  who: whoSchema,
  note: noteSchema.default(''),
  /** The unit's `checksStamps` as the screen showed it. A failure entered since is never overwritten unseen. */
  checksSeen: z.array(z.string()).optional(),
});
export type ManualOutcomeEntry = z.input<typeof manualOutcomeSchema>;

export const decisionSchema = z.object({
  verdict: z.enum(['accept', 'reject']),
  /** Needed for `reject`. */
  defectClass: z.string().nullish(),
  who: whoSchema,
  why: whySchema,
});
export type DecisionEntry = z.input<typeof decisionSchema>;

export const rulingSchema = signatureSchema.extend({
  verdict: z.enum(['accept', 'reject']),
  /** The ids of the evidence that the screen showed. A ruling never covers what came in since. */
  evidenceSeen: z.array(z.string()).optional(),
});
