import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { LANGUAGES } from '../../../src-shared/messages/language.ts';
import type { Station } from '../../station/station.ts';
import { needs } from '../people/access.ts';
import { managerProcedure } from '../people/procedure.ts';
import { signingSchema } from './close-lot.ts';

export const closingRouter = {
  sign: managerProcedure
    .input(signingSchema.omit({ who: true }).extend({ lotId: z.string() }))
    .mutation(({ ctx, input }) => ctx.station.closing.sign(input.lotId, { ...input, who: ctx.user.name })),
  reopen: managerProcedure
    .input(z.object({ lotId: z.string(), why: z.string() }))
    .mutation(({ ctx, input }) => ctx.station.closing.reopen(input.lotId, { why: input.why, who: ctx.user.name })),
};

export function addSignedReportRoute(app: FastifyInstance, station: Station): void {
  app.get('/lots/:lotId/signings/:number/report.pdf', needs('inspector'), async (request, reply) => {
    const { lotId, number } = z.object({ lotId: z.string(), number: z.coerce.number() }).parse(request.params);
    const { lang } = z.object({ lang: z.enum(LANGUAGES).default('en') }).parse(request.query);
    const pdf = await station.closing.report(lotId, number, lang);
    return reply.type('application/pdf').header('cache-control', 'no-store').send(Buffer.from(pdf));
  });
}
