import { z } from 'zod';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import { signatureSchema } from '../people/signature.ts';
import { noteSchema, serialSchema } from '../text/entries.ts';
import { STAGES } from './stress-test.ts';

/** Far above any module with its backlight, so that microamperes given by mistake are caught. */
const MAX_CURRENT_MA = 2000;
const currentRule = rule(msg('stress.current', { most: MAX_CURRENT_MA }));
const cyclesRule = rule(msg('stress.cycles'));

const time = z.iso
  .datetime({ offset: true, ...rule(msg('stress.time')) })
  .transform((text) => new Date(text).toISOString());

export const startSchema = z.object({ serial: serialSchema, name: z.string() });

export const inspectionSchema = z.object({
  stage: z.enum(STAGES),
  /** Now, if left out. */
  takenAt: time.optional(),
  /** Read from a meter. If left out, the bench's sensor is used. */
  currentMa: z.number(currentRule).positive(currentRule).max(MAX_CURRENT_MA, currentRule).optional(),
});
export type InspectionEntry = z.input<typeof inspectionSchema>;

export const stressSchema = z.object({
  from: time,
  to: time,
  cycles: z.int(cyclesRule).positive(cyclesRule).optional(),
  note: noteSchema.default(''),
});

export const conclusionSchema = z.object({ passed: z.boolean(), why: noteSchema.default('') });

export const abandonSchema = signatureSchema.pick({ why: true });
