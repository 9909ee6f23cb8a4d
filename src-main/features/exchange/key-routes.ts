import { z } from 'zod';
import { managerProcedure } from '../people/procedure.ts';

const named = managerProcedure.input(z.object({ name: z.string() }));

export const erpKeysRouter = {
  list: managerProcedure.query(async ({ ctx }) => (await ctx.station.files()).keys.list()),
  make: named.mutation(async ({ ctx, input }) => (await ctx.station.files()).keys.make(input.name, ctx.user.name)),
  revoke: named.mutation(async ({ ctx, input }) => (await ctx.station.files()).keys.revoke(input.name, ctx.user.name)),
};
