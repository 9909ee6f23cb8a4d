import type { FastifyInstance, FastifyReply } from 'fastify';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { isLanguage, LANGUAGES, type Language } from '../../../src-shared/messages/language.ts';
import { factorySchema, MAX_LOGO_MB } from '../../../src-shared/reports/factory.ts';
import { scorecardRequestSchema } from '../../../src-shared/reports/scorecard.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { MEGABYTE } from '../../io/read-text.ts';
import type { Lots } from '../lots/service.ts';
import { needs } from '../people/access.ts';
import { inspectorProcedure, managerProcedure } from '../people/procedure.ts';
import type { Reports } from './service.ts';

export const reportRoutes = (reports: () => Promise<Reports>) => ({
  factory: inspectorProcedure.query(async () => (await reports()).factory()),
  saveFactory: managerProcedure
    .input(factorySchema)
    .mutation(async ({ ctx, input }) => (await reports()).saveFactory(input, ctx.user.name)),
  scorecard: inspectorProcedure
    .input(scorecardRequestSchema)
    .query(async ({ input }) => (await reports()).scorecard(input)),
});

interface ReportRoute {
  Params: { lotId: string; unitId: string; number: string };
  Querystring: { lang?: unknown };
}

function languageOf({ lang = 'en' }: ReportRoute['Querystring']): Language {
  if (!isLanguage(lang))
    throw new InputError(msg('request.language', { choices: LANGUAGES.map((each) => `lang=${each}`) }));
  return lang;
}

const sendPdf = (reply: FastifyReply, pdf: Uint8Array) =>
  reply.type('application/pdf').header('cache-control', 'no-store').send(Buffer.from(pdf));

export function addReportRoutes(app: FastifyInstance, reports: () => Promise<Reports>, lots: Lots): void {
  app.get<ReportRoute>('/lots/:lotId/report.pdf', needs('inspector'), async ({ params, query }, reply) =>
    sendPdf(reply, await lots.report(params.lotId, languageOf(query))),
  );

  app.get<ReportRoute>(
    '/lots/:lotId/signings/:number/report.pdf',
    needs('inspector'),
    async ({ params, query }, reply) =>
      sendPdf(reply, await lots.signedReport(params.lotId, Number(params.number), languageOf(query))),
  );

  app.get<ReportRoute>('/lots/:lotId/corrective-action.pdf', needs('inspector'), async ({ params, query }, reply) =>
    sendPdf(reply, await (await reports()).correctiveAction(params.lotId, languageOf(query))),
  );

  app.get<ReportRoute>('/lots/:lotId/units/:unitId/sheet.pdf', needs('inspector'), async ({ params, query }, reply) =>
    sendPdf(reply, await (await reports()).unitSheet(params.lotId, params.unitId, languageOf(query))),
  );

  app.get<ReportRoute>('/lots/:lotId/evidence.zip', needs('inspector'), async ({ params, query }, reply) => {
    const { zip } = await (await reports()).evidenceBundle(params.lotId, languageOf(query));
    return reply.type('application/zip').header('cache-control', 'no-store').send(zip);
  });

  app.get<ReportRoute>('/scorecard.pdf', needs('inspector'), async ({ query }, reply) => {
    const request = checked(scorecardRequestSchema, query);
    return sendPdf(reply, await (await reports()).scorecardReport(request, languageOf(query)));
  });

  // Sent as image/png, like the bench's pictures. The content decides what it is.
  app.post('/factory/logo', { ...needs('manager'), bodyLimit: MAX_LOGO_MB * MEGABYTE }, async ({ body }) => {
    if (!Buffer.isBuffer(body)) throw new InputError(msg('upload.png'));
    return { logoHash: await (await reports()).keepLogo(body) };
  });
}
