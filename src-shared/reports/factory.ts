import { z } from 'zod';
import type { Signed } from '../people/signature.ts';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export const MAX_LOGO_MB = 10;
export const MAX_REPLY_DAYS = 365;
const replyRule = `Give the supplier from 1 to ${MAX_REPLY_DAYS} days to reply.`;

export const factorySchema = z.object({
  name: z
    .string()
    .trim()
    .max(120, "Shorten the factory's name to 120 characters.")
    .regex(/^\P{Cc}*$/u, "Write the factory's name on one line."),
  /** Of a PNG among the stored pictures. */
  logoHash: z.string().nullable(),
  paper: z.enum(PAPERS),
  /** Light, temperature and viewing distance, as the factory states them. The station measures none of these. */
  conditions: z.string().trim().max(500, 'Shorten the inspection conditions to 500 characters.'),
  /** For a corrective action request. */
  replyDays: z.int(replyRule).min(1, replyRule).max(MAX_REPLY_DAYS, replyRule),
});
export type Factory = z.infer<typeof factorySchema>;

export type FactoryRevision = Factory & Signed;

export const UNNAMED_FACTORY: Factory = { name: '', logoHash: null, paper: 'A4', conditions: '', replyDays: 14 };
