import { z } from 'zod';
import { receiptSchema } from '../../../src-shared/lot/requests.ts';
import { agreedSamplingSchema } from '../../../src-shared/switching/agreement.ts';
import { RULING_KINDS } from '../../../src-shared/switching/history.ts';
import { inspectorProcedure, managerProcedure } from '../people/procedure.ts';
import { sourceSchema } from './service.ts';

const lot = z.object({ lotId: z.string() });
const reasoned = z.object({ source: sourceSchema, why: z.string() });
const receipt = receiptSchema.extend({ simulated: z.boolean().optional() });

export const switchingRouter = {
  list: inspectorProcedure.query(({ ctx }) => ctx.station.switching.list()),
  show: inspectorProcedure.input(sourceSchema).query(({ ctx, input }) => ctx.station.switching.show(input)),
  preview: inspectorProcedure
    .input(receipt.partial({ lot: true }))
    .query(({ ctx, input }) => ctx.station.previewReceipt(input, input.simulated)),
  warnings: inspectorProcedure.input(lot).query(({ ctx, input }) => ctx.station.switching.warnings(input.lotId)),
  replan: inspectorProcedure
    .input(lot)
    .mutation(({ ctx, input }) => ctx.station.switching.replan(input.lotId, ctx.user.name)),
  receiveOverriding: managerProcedure
    .input(receipt.extend({ why: z.string() }))
    .mutation(({ ctx, input: { simulated, why, ...given } }) =>
      ctx.station.receiveLot(given, { simulated, override: { who: ctx.user.name, why } }),
    ),
  rule: managerProcedure
    .input(reasoned.extend({ kind: z.enum(RULING_KINDS) }))
    .mutation(({ ctx, input: { source, kind, why } }) =>
      ctx.station.switching.rule(source, kind, { who: ctx.user.name, why }),
    ),
  agree: managerProcedure
    .input(reasoned.extend({ terms: agreedSamplingSchema }))
    .mutation(({ ctx, input: { source, terms, why } }) =>
      ctx.station.switching.agree(source, terms, { who: ctx.user.name, why }),
    ),
  endAgreement: managerProcedure
    .input(reasoned)
    .mutation(({ ctx, input: { source, why } }) =>
      ctx.station.switching.endAgreement(source, { who: ctx.user.name, why }),
    ),
};
