import { z } from 'zod';
import { decisionSchema } from '../../../src-shared/lot/requests.ts';
import { whySchema } from '../../../src-shared/people/signature.ts';
import { heatScopeSchema, proposalSchema, queueFilterSchema } from '../../../src-shared/review/requests.ts';
import { soundModule } from '../catalog/revise.ts';
import { engineerProcedure, inspectorProcedure } from '../people/procedure.ts';
import type { Review } from './service.ts';

export const reviewRoutes = (review: Review) => ({
  queue: inspectorProcedure.input(queueFilterSchema).query(({ input }) => review.queue(input)),
  facets: inspectorProcedure.query(() => review.facets()),
  heatMap: inspectorProcedure.input(heatScopeSchema).query(({ input }) => review.heatMap(input)),
  preview: engineerProcedure.input(proposalSchema).query(({ input }) => review.preview(input)),
  amend: engineerProcedure
    .input(proposalSchema.extend({ why: whySchema }))
    .mutation(({ ctx, input }) => review.amend(input, { why: input.why, who: ctx.user.name })),
});

export const decisionRoute = (review: Review) =>
  engineerProcedure
    .input(z.object({ unitId: z.string(), entry: decisionSchema.omit({ who: true }) }))
    .mutation(({ ctx, input }) => review.decide(input.unitId, { ...input.entry, who: ctx.user.name }));

/** It stores nothing, and is a mutation only because a sheet is too long for an address. */
export const impactRoute = (review: Review) =>
  engineerProcedure
    .input(z.object({ sheet: z.unknown(), after: z.string().optional() }))
    .mutation(({ input }) => review.impact(soundModule(input.sheet), input.after));
