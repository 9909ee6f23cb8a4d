import { z } from 'zod';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import { checked, nameSchema, noteSchema } from '../text/entries.ts';

/** Who put something on record, and when (ISO 8601, UTC). */
export interface Signed {
  who: string;
  at: string;
}

export const whoSchema = nameSchema(msg('what.person'));
export const whySchema = noteSchema.min(1, rule(msg('entry.reason')));

export const signatureSchema = z.object({ who: whoSchema, why: whySchema });
export type Signature = z.input<typeof signatureSchema>;

export const signedAt = (given: Signature, now: Date) => ({
  ...checked(signatureSchema, given),
  at: now.toISOString(),
});
