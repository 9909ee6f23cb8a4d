import { z } from 'zod';
import { inspectorProcedure, managerProcedure } from '../people/procedure.ts';

export const outboxRouter = {
  lot: inspectorProcedure
    .input(z.object({ lotId: z.string() }))
    .query(({ ctx, input }) => ctx.station.outbox.lot(input.lotId)),
  status: inspectorProcedure.query(({ ctx }) => ctx.station.outbox.status()),
  sendAgain: inspectorProcedure.mutation(({ ctx }) => ctx.station.outbox.sendAgain()),
  setAside: managerProcedure
    .input(z.object({ id: z.string() }))
    .mutation(({ ctx, input }) => ctx.station.outbox.setAside(input.id, ctx.user.name)),
};
