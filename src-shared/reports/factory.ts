import { z } from 'zod';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import type { Signed } from '../people/signature.ts';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export const MAX_LOGO_MB = 10;
export const MAX_REPLY_DAYS = 365;
const replyRule = rule(msg('entry.replyDays', { most: MAX_REPLY_DAYS }));

export const factorySchema = z.object({
  name: z
    .string()
    .trim()
    .max(120, rule(msg('entry.factoryNameLength')))
    .regex(/^\P{Cc}*$/u, rule(msg('entry.factoryNameLine'))),
  /** Of a PNG among the stored pictures. */
  logoHash: z.string().nullable(),
  paper: z.enum(PAPERS),
  /** Light, temperature and viewing distance, as the factory states them. The station measures none of these. */
  conditions: z
    .string()
    .trim()
    .max(500, rule(msg('entry.conditions'))),
  /** For a corrective action request. */
  replyDays: z.int(replyRule).min(1, replyRule).max(MAX_REPLY_DAYS, replyRule),
});
export type Factory = z.infer<typeof factorySchema>;

export type FactoryRevision = Factory & Signed;

export const UNNAMED_FACTORY: Factory = { name: '', logoHash: null, paper: 'A4', conditions: '', replyDays: 14 };
