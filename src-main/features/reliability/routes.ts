import { z } from 'zod';
import {
  abandonSchema,
  conclusionSchema,
  inspectionSchema,
  startSchema,
  stressSchema,
} from '../../../src-shared/reliability/requests.ts';
import { engineerProcedure, inspectorProcedure } from '../people/procedure.ts';

const lot = z.object({ lotId: z.string() });
const test = lot.extend({ number: z.int() });

export const reliabilityRouter = {
  tests: inspectorProcedure.input(lot).query(({ ctx, input }) => ctx.station.reliability.tests(input.lotId)),
  start: inspectorProcedure
    .input(lot.extend(startSchema.shape))
    .mutation(({ ctx, input }) => ctx.station.reliability.start({ ...input, who: ctx.user.name }, input)),
  inspectOnBench: inspectorProcedure
    .input(test.extend(inspectionSchema.shape))
    .mutation(({ ctx, input }) =>
      ctx.bench.forLot(input.lotId, (bench, options) =>
        ctx.station.reliability.inspectOnBench({ ...input, who: ctx.user.name }, input, bench, options),
      ),
    ),
  recordStress: inspectorProcedure
    .input(test.extend(stressSchema.shape))
    .mutation(({ ctx, input }) => ctx.station.reliability.recordStress({ ...input, who: ctx.user.name }, input)),
  conclude: engineerProcedure
    .input(test.extend(conclusionSchema.shape))
    .mutation(({ ctx, input }) => ctx.station.reliability.conclude({ ...input, who: ctx.user.name }, input)),
  abandon: engineerProcedure
    .input(test.extend(abandonSchema.shape))
    .mutation(({ ctx, input }) => ctx.station.reliability.abandon({ ...input, who: ctx.user.name }, input)),
};
