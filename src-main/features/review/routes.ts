import { whySchema } from '../../../src-shared/people/signature.ts';
import { heatScopeSchema, proposalSchema, queueFilterSchema } from '../../../src-shared/review/requests.ts';
import { engineerProcedure, inspectorProcedure } from '../people/procedure.ts';

export const reviewRouter = {
  queue: inspectorProcedure.input(queueFilterSchema).query(({ ctx, input }) => ctx.station.review.queue(input)),
  facets: inspectorProcedure.query(({ ctx }) => ctx.station.review.facets()),
  heatMap: inspectorProcedure.input(heatScopeSchema).query(({ ctx, input }) => ctx.station.review.heatMap(input)),
  preview: engineerProcedure.input(proposalSchema).query(({ ctx, input }) => ctx.station.review.preview(input)),
  amend: engineerProcedure
    .input(proposalSchema.extend({ why: whySchema }))
    .mutation(({ ctx, input }) => ctx.station.review.amend(input, { why: input.why, who: ctx.user.name })),
};
