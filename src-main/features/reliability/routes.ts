import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import {
  abandonSchema,
  conclusionSchema,
  inspectionSchema,
  startSchema,
  stressSchema,
} from '../../../src-shared/reliability/requests.ts';
import { BenchSession } from '../bench-run/bench-session.ts';
import { readPictures } from '../bench-run/uploads.ts';
import { needs } from '../people/access.ts';
import { engineerProcedure, inspectorProcedure } from '../people/procedure.ts';
import type { Reliability } from './service.ts';

const lot = z.object({ lotId: z.string() });
const test = lot.extend({ number: z.int() });

export const reliabilityRoutes = (reliability: Reliability, session: BenchSession) => ({
  tests: inspectorProcedure.input(lot).query(({ input }) => reliability.tests(input.lotId)),
  start: inspectorProcedure
    .input(lot.extend(startSchema.shape))
    .mutation(({ ctx, input }) => reliability.start({ ...input, who: ctx.user.name }, input)),
  inspectOnBench: inspectorProcedure
    .input(test.extend(inspectionSchema.shape))
    .mutation(({ ctx, input }) =>
      session.forLot(input.lotId, (bench, options) =>
        reliability.inspectOnBench({ ...input, who: ctx.user.name }, input, bench, options),
      ),
    ),
  recordStress: inspectorProcedure
    .input(test.extend(stressSchema.shape))
    .mutation(({ ctx, input }) => reliability.recordStress({ ...input, who: ctx.user.name }, input)),
  conclude: engineerProcedure
    .input(test.extend(conclusionSchema.shape))
    .mutation(({ ctx, input }) => reliability.conclude({ ...input, who: ctx.user.name }, input)),
  abandon: engineerProcedure
    .input(test.extend(abandonSchema.shape))
    .mutation(({ ctx, input }) => reliability.abandon({ ...input, who: ctx.user.name }, input)),
});

export function addReliabilityUpload(app: FastifyInstance, reliability: Reliability): void {
  app.post('/lots/:lotId/reliability/:number', needs('inspector'), async (request) => {
    const on = lot.extend({ number: z.coerce.number() }).parse(request.params);
    const entry = inspectionSchema.extend({ currentMa: z.coerce.number().optional() }).parse(request.query);
    return reliability.inspectPictures({ ...on, who: request.user.name }, entry, await readPictures(request));
  });
}
