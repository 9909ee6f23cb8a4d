import { z } from 'zod';
import { managerProcedure } from '../people/procedure.ts';
import type { Exchange } from './service.ts';

const named = managerProcedure.input(z.object({ name: z.string() }));

export const erpKeyRoutes = (exchange: () => Promise<Exchange>) => ({
  list: managerProcedure.query(async () => (await exchange()).keys.list()),
  make: named.mutation(async ({ ctx, input }) => (await exchange()).keys.make(input.name, ctx.user.name)),
  revoke: named.mutation(async ({ ctx, input }) => (await exchange()).keys.revoke(input.name, ctx.user.name)),
});
