import { z } from 'zod';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';

/** Larger than any module; a greater figure is in the wrong unit. */
const MAX_MM = 1000;
const sizeRule = rule(msg('amend.size', { most: MAX_MM }));
const placeRule = rule(msg('amend.place'));
const extentMm = z.number(sizeRule).min(0.001, sizeRule).max(MAX_MM, sizeRule);
const placeMm = z.number(placeRule).min(-MAX_MM, placeRule).max(MAX_MM, placeRule);
const index = z.int().min(0);
const name = z.string().max(200);
const size = { lengthMm: extentMm.optional(), widthMm: extentMm.optional() };

/** `index` is a place in the unit's present findings. */
export const changeSchema = z.discriminatedUnion('action', [
  z.object({ action: z.literal('confirm'), index }),
  z.object({ action: z.literal('dismiss'), index }),
  z.object({ action: z.literal('resize'), index, lengthMm: extentMm, widthMm: extentMm }),
  z.object({ action: z.literal('relabel'), index, kind: name, ...size }),
  z.object({
    action: z.literal('add'),
    kind: name,
    xMm: placeMm,
    yMm: placeMm,
    ...size,
    poweredOnly: z.boolean().optional(),
    pattern: name.optional(),
  }),
]);
export type Change = z.infer<typeof changeSchema>;

/** `changesSeen` keeps a change made on an outdated screen from landing on another finding. */
export const proposalSchema = z.object({ unitId: name, changesSeen: index, change: changeSchema });
export type Proposal = z.infer<typeof proposalSchema>;

export const queueFilterSchema = z.object({
  simulated: z.boolean(),
  state: z.enum(['review', 'reject']).optional(),
  supplier: name.optional(),
  part: name.optional(),
  kind: name.optional(),
  /** The `next` of the page before. */
  cursor: name.nullish(),
  limit: z.int().min(1).max(200).default(50),
});
export type QueueFilter = z.input<typeof queueFilterSchema>;

export const heatScopeSchema = z.union([
  z.object({ lotId: name, kind: name.optional() }),
  z.object({ simulated: z.boolean(), supplier: name, part: name, kind: name.optional() }),
]);
export type HeatScope = z.infer<typeof heatScopeSchema>;
