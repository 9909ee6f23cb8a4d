import { z } from 'zod';
import {
  decisionSchema,
  manualOutcomeSchema,
  planChoiceSchema,
  receiptSchema,
  waiverSchema,
} from '../../src-shared/records/requests.ts';
import { loadCatalog, noticeText } from '../catalog/load.ts';
import { benchRouter } from './bench-router.ts';
import { judgingRouter } from './judging-router.ts';
import { procedure, t } from './procedure.ts';

/** Read afresh each time, so that a mended file shows without a restart. */
function listCatalog(folder: string) {
  const { modules, problems, warnings } = loadCatalog(folder);
  return { folder, modules, errors: problems.map(noticeText), warnings: warnings.map(noticeText) };
}

const lotId = z.string();
const unitId = z.string();

export const router = t.router({
  catalog: procedure.query(({ ctx }) => listCatalog(ctx.station.catalogFolder)),
  plan: procedure.input(planChoiceSchema).query(({ ctx, input }) => ctx.station.previewPlan(input)),
  lots: {
    list: procedure.query(({ ctx }) => ctx.station.listLots()),
    show: procedure.input(z.object({ lotId })).query(({ ctx, input }) => ctx.station.showLot(input.lotId)),
    receive: procedure
      .input(receiptSchema.extend({ simulated: z.boolean().optional() }))
      .mutation(({ ctx, input: { simulated, ...receipt } }) => ctx.station.receiveLot(receipt, { simulated })),
    waiveManualChecks: procedure
      .input(z.object({ lotId, entry: waiverSchema }))
      .mutation(({ ctx, input }) => ctx.station.waiveManualChecks(input.lotId, input.entry)),
  },
  units: {
    recordManualChecks: procedure
      .input(z.object({ unitId, entry: manualOutcomeSchema }))
      .mutation(({ ctx, input }) => ctx.station.recordManualChecks(input.unitId, input.entry)),
    decideReview: procedure
      .input(z.object({ unitId, entry: decisionSchema }))
      .mutation(({ ctx, input }) => ctx.station.decideReview(input.unitId, input.entry)),
  },
  bench: benchRouter,
  judging: judgingRouter,
  example: {
    create: procedure.mutation(async ({ ctx }) => ({ lotId: await ctx.example.start() })),
    progress: procedure.query(({ ctx }) => ctx.example.progress()),
    cancel: procedure.mutation(({ ctx }) => ctx.example.cancel()),
  },
});

export type Api = typeof router;
