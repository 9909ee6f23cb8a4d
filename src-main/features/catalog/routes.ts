import { z } from 'zod';
import { createRouter, engineerProcedure, inspectorProcedure } from '../people/procedure.ts';

/** The use case checks it, and names each mistake by its field. */
const sheet = z.unknown();

const file = z.object({ name: z.string().max(300), base64: z.base64() });

// Only `revise` stores anything. The others are mutations because a sheet is too long for an address.
export const sheetsRouter = createRouter({
  show: inspectorProcedure
    .input(z.object({ part: z.string().max(300) }))
    .query(async ({ ctx, input }) => (await ctx.station.catalog()).show(input.part)),
  export: inspectorProcedure
    .input(z.object({ sheet }))
    .mutation(async ({ ctx, input }) => (await ctx.station.catalog()).exportSheet(input.sheet)),
  import: engineerProcedure
    .input(z.array(file).max(2, 'Import one module at a time: its file, its table, or both.'))
    .mutation(async ({ ctx, input }) => {
      const files = input.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
      return (await ctx.station.catalog()).importSheet(files);
    }),
  impact: engineerProcedure
    .input(z.object({ sheet, after: z.string().optional() }))
    .mutation(async ({ ctx, input }) => (await ctx.station.catalog()).impact(input.sheet, input.after)),
  revise: engineerProcedure
    .input(z.object({ sheet, basedOn: z.string().nullable(), why: z.string() }))
    .mutation(async ({ ctx, input }) => (await ctx.station.catalog()).revise({ ...input, who: ctx.user.name })),
});
