import { z } from 'zod';
import { nameSchema, noteSchema } from '../text/entries.ts';

/** Who put something on record, and when (ISO 8601, UTC). */
export interface Signed {
  who: string;
  at: string;
}

export const whoSchema = nameSchema('the name of the person responsible');
export const whySchema = noteSchema.min(1, 'Give a reason.');

export const signatureSchema = z.object({ who: whoSchema, why: whySchema });
export type Signature = z.input<typeof signatureSchema>;
