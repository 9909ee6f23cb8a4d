import type { FastifyInstance, FastifyReply } from 'fastify';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { isLanguage, LANGUAGES, type Language } from '../../../src-shared/messages/language.ts';
import { factorySchema, MAX_LOGO_MB } from '../../../src-shared/reports/factory.ts';
import { scorecardRequestSchema } from '../../../src-shared/reports/scorecard.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { MEGABYTE } from '../../io/read-text.ts';
import type { Station } from '../../station/station.ts';
import { needs } from '../people/access.ts';
import { createRouter, inspectorProcedure, managerProcedure } from '../people/procedure.ts';

export const reportsRouter = createRouter({
  factory: inspectorProcedure.query(async ({ ctx }) => (await ctx.station.reports()).factory()),
  saveFactory: managerProcedure
    .input(factorySchema)
    .mutation(async ({ ctx, input }) => (await ctx.station.reports()).saveFactory(input, ctx.user.name)),
  scorecard: inspectorProcedure
    .input(scorecardRequestSchema)
    .query(async ({ ctx, input }) => (await ctx.station.reports()).scorecard(input)),
});

interface PaperRoute {
  Params: { lotId: string; unitId: string };
  Querystring: { lang?: unknown };
}

function languageOf({ lang = 'en' }: PaperRoute['Querystring']): Language {
  if (!isLanguage(lang)) throw new InputError(`Ask for the report with lang=${LANGUAGES.join(' or lang=')}.`);
  return lang;
}

const sendPdf = (reply: FastifyReply, pdf: Uint8Array) =>
  reply.type('application/pdf').header('cache-control', 'no-store').send(Buffer.from(pdf));

export function addReportRoutes(app: FastifyInstance, station: Station): void {
  app.get<PaperRoute>('/lots/:lotId/corrective-action.pdf', needs('inspector'), async ({ params, query }, reply) =>
    sendPdf(reply, await (await station.reports()).correctiveAction(params.lotId, languageOf(query))),
  );

  app.get<PaperRoute>('/lots/:lotId/units/:unitId/sheet.pdf', needs('inspector'), async ({ params, query }, reply) =>
    sendPdf(reply, await (await station.reports()).unitSheet(params.lotId, params.unitId, languageOf(query))),
  );

  app.get<PaperRoute>('/lots/:lotId/evidence.zip', needs('inspector'), async ({ params, query }, reply) => {
    const { zip } = await (await station.reports()).evidenceBundle(params.lotId, languageOf(query));
    return reply.type('application/zip').header('cache-control', 'no-store').send(zip);
  });

  app.get<PaperRoute>('/scorecard.pdf', needs('inspector'), async ({ query }, reply) => {
    const request = checked(scorecardRequestSchema, query);
    return sendPdf(reply, await (await station.reports()).scorecardReport(request, languageOf(query)));
  });

  // Sent as image/png, like the bench's pictures. The content decides what it is.
  app.post('/factory/logo', { ...needs('manager'), bodyLimit: MAX_LOGO_MB * MEGABYTE }, async ({ body }) => {
    if (!Buffer.isBuffer(body)) throw new InputError('Send the picture with the content type image/png.');
    return { logoHash: await (await station.reports()).keepLogo(body) };
  });
}
