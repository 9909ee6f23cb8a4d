import { z } from 'zod';
import { rulingSchema } from '../../../src-shared/lot/requests.ts';
import { inspectorProcedure, managerProcedure } from '../people/procedure.ts';

const lot = z.object({ lotId: z.string() });
const reasoned = lot.extend({ why: z.string() });

export const courseRouter = {
  voidUnit: inspectorProcedure
    .input(reasoned.extend({ unitId: z.string() }))
    .mutation(({ ctx: { station, user }, input: { lotId, unitId, why } }) =>
      station.course.voidUnit(lotId, unitId, { who: user.name, why }),
    ),
  pause: inspectorProcedure
    .input(reasoned)
    .mutation(({ ctx, input }) => ctx.station.course.pause(input.lotId, { who: ctx.user.name, why: input.why })),
  resume: inspectorProcedure
    .input(lot)
    .mutation(({ ctx, input }) => ctx.station.course.resume(input.lotId, ctx.user.name)),
  setPacking: inspectorProcedure
    .input(lot.extend({ unitsPerCarton: z.number() }))
    .mutation(({ ctx, input }) => ctx.station.course.setPacking(input.lotId, ctx.user.name, input.unitsPerCarton)),
  rule: managerProcedure
    .input(rulingSchema.omit({ who: true }).extend(lot.shape))
    .mutation(({ ctx, input }) => ctx.station.course.rule(input.lotId, { ...input, who: ctx.user.name })),
  chooseAtRe: managerProcedure
    .input(reasoned.extend({ stop: z.boolean() }))
    .mutation(({ ctx, input: { lotId, stop, why } }) =>
      ctx.station.course.chooseAtRe(lotId, stop, { who: ctx.user.name, why }),
    ),
};
