import { z } from 'zod';
import { lotSearchSchema } from '../../../src-shared/lot/lot-search.ts';
import { receiptSchema } from '../../../src-shared/lot/requests.ts';
import { signatureSchema } from '../../../src-shared/people/signature.ts';
import { inspectorProcedure, managerProcedure } from '../people/procedure.ts';
import { signingSchema } from './close-lot.ts';
import type { Lots } from './service.ts';

const lot = z.object({ lotId: z.string() });
const receipt = receiptSchema.extend({ simulated: z.boolean().optional() });

export const lotRoutes = (lots: Lots) => ({
  list: inspectorProcedure.query(() => lots.list()),
  search: inspectorProcedure.input(lotSearchSchema).query(({ input }) => lots.search(input)),
  names: inspectorProcedure.query(() => lots.names()),
  show: inspectorProcedure.input(lot).query(({ input }) => lots.show(input.lotId)),
  receive: inspectorProcedure
    .input(receipt)
    .mutation(({ input: { simulated, ...given } }) => lots.receive(given, { simulated })),
  waiveManualChecks: managerProcedure
    .input(lot.extend({ entry: signatureSchema.omit({ who: true }) }))
    .mutation(({ ctx, input }) => lots.waiveManualChecks(input.lotId, { ...input.entry, who: ctx.user.name })),
});

export const planRoutes = (lots: Lots) => ({
  preview: inspectorProcedure
    .input(receipt.partial({ lot: true }))
    .query(({ input }) => lots.previewReceipt(input, input.simulated)),
  warnings: inspectorProcedure.input(lot).query(({ input }) => lots.warnings(input.lotId)),
  replan: inspectorProcedure.input(lot).mutation(({ ctx, input }) => lots.replan(input.lotId, ctx.user.name)),
  receiveOverriding: managerProcedure
    .input(receipt.extend({ why: z.string() }))
    .mutation(({ ctx, input: { simulated, why, ...given } }) =>
      lots.receive(given, { simulated, override: { who: ctx.user.name, why } }),
    ),
});

export const closingRoutes = (lots: Lots) => ({
  sign: managerProcedure
    .input(signingSchema.omit({ who: true }).extend({ lotId: z.string() }))
    .mutation(({ ctx, input }) => lots.sign(input.lotId, { ...input, who: ctx.user.name })),
  reopen: managerProcedure
    .input(z.object({ lotId: z.string(), why: z.string() }))
    .mutation(({ ctx, input }) => lots.reopen(input.lotId, { why: input.why, who: ctx.user.name })),
});
