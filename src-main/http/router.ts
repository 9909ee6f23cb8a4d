import { z } from 'zod';
import { lotSearchSchema } from '../../src-shared/lot/lot-search.ts';
import { decisionSchema, manualOutcomeSchema, planChoiceSchema, receiptSchema } from '../../src-shared/lot/requests.ts';
import { signatureSchema } from '../../src-shared/people/signature.ts';
import { benchRouter } from '../features/bench-run/bench-routes.ts';
import { outboxRouter } from '../features/bench-run/routes.ts';
import { loadCatalog, noticeText } from '../features/catalog/load.ts';
import { sheetsRouter } from '../features/catalog/routes.ts';
import { erpKeysRouter } from '../features/exchange/key-routes.ts';
import { judgingRouter } from '../features/judging/routes.ts';
import { courseRouter } from '../features/lots/event-routes.ts';
import { closingRouter } from '../features/lots/routes.ts';
import { createRouter, engineerProcedure, inspectorProcedure, managerProcedure } from '../features/people/procedure.ts';
import { peopleRouter } from '../features/people/routes.ts';
import { reliabilityRouter } from '../features/reliability/routes.ts';
import { reportsRouter } from '../features/reports/routes.ts';
import { reviewRouter } from '../features/review/routes.ts';
import { switchingRouter } from '../features/suppliers/routes.ts';
import { keepingRouter } from '../features/upkeep/routes.ts';

/** Read afresh each time, so that a mended file shows without a restart. */
function listCatalog(folder: string) {
  const { modules, problems, warnings } = loadCatalog(folder);
  return { folder, modules, errors: problems.map(noticeText), warnings: warnings.map(noticeText) };
}

const lotId = z.string();
const unitId = z.string();

export const router = createRouter({
  catalog: inspectorProcedure.query(({ ctx: { station } }) =>
    station.refreshCatalog().then(() => listCatalog(station.catalogFolder)),
  ),
  plan: inspectorProcedure.input(planChoiceSchema).query(({ ctx, input }) => ctx.station.previewPlan(input)),
  lots: {
    list: inspectorProcedure.query(({ ctx }) => ctx.station.listLots()),
    search: inspectorProcedure.input(lotSearchSchema).query(({ ctx, input }) => ctx.station.searchLots(input)),
    names: inspectorProcedure.query(({ ctx }) => ctx.station.lotNames()),
    show: inspectorProcedure.input(z.object({ lotId })).query(({ ctx, input }) => ctx.station.showLot(input.lotId)),
    receive: inspectorProcedure
      .input(receiptSchema.extend({ simulated: z.boolean().optional() }))
      .mutation(({ ctx, input: { simulated, ...receipt } }) => ctx.station.receiveLot(receipt, { simulated })),
    reliability: reliabilityRouter,
    outbox: outboxRouter,
    waiveManualChecks: managerProcedure
      .input(z.object({ lotId, entry: signatureSchema.omit({ who: true }) }))
      .mutation(({ ctx, input }) => ctx.station.waiveManualChecks(input.lotId, { ...input.entry, who: ctx.user.name })),
  },
  units: {
    recordManualChecks: inspectorProcedure
      .input(z.object({ unitId, entry: manualOutcomeSchema.omit({ who: true }) }))
      .mutation(({ ctx, input }) =>
        ctx.station.recordManualChecks(input.unitId, { ...input.entry, who: ctx.user.name }),
      ),
    decideReview: engineerProcedure
      .input(z.object({ unitId, entry: decisionSchema.omit({ who: true }) }))
      .mutation(({ ctx, input }) => ctx.station.decideReview(input.unitId, { ...input.entry, who: ctx.user.name })),
  },
  bench: benchRouter,
  course: courseRouter,
  closing: closingRouter,
  judging: judgingRouter,
  sheets: sheetsRouter,
  reports: reportsRouter,
  review: reviewRouter,
  switching: switchingRouter,
  people: peopleRouter,
  erpKeys: erpKeysRouter,
  keeping: keepingRouter,
  example: {
    create: inspectorProcedure.mutation(async ({ ctx }) => ({ lotId: await ctx.example.start() })),
    progress: inspectorProcedure.query(({ ctx }) => ctx.example.progress()),
    cancel: inspectorProcedure.mutation(({ ctx }) => ctx.example.cancel()),
  },
});

export type Api = typeof router;
