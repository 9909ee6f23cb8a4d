import { z } from 'zod';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { readBenchSettings } from '../bench-run/settings-file.ts';
import { loadModule } from '../catalog/load.ts';
import { engineerProcedure, inspectorProcedure } from '../people/procedure.ts';
import { studyPlanSchema } from './study.ts';

const ofModule = z.object({ module: z.string() });

export const benchCareRouter = {
  guide: inspectorProcedure
    .input(ofModule)
    .mutation(({ ctx: { bench }, input }) =>
      bench.work(input.module, (setup, job) => setup.guide(job, (guidance) => (bench.status.guidance = guidance))),
    ),
  mapDust: engineerProcedure
    .input(ofModule)
    .mutation(({ ctx, input }) => ctx.bench.work(input.module, (setup, job) => setup.mapDust(job, ctx.user.name))),
  knownUnit: inspectorProcedure.input(ofModule).query(async ({ ctx: { station }, input }) => {
    const [module, settings] = [loadModule(input.module, station.catalogFolder), readBenchSettings(station.dataFolder)];
    return (await station.setup()).knownUnit(module, settings.kind === 'virtual', JSON.stringify(settings));
  }),
  checkKnownUnit: inspectorProcedure
    .input(ofModule)
    .mutation(({ ctx, input }) =>
      ctx.bench.work(input.module, (setup, job, setUp) => setup.checkKnownUnit(job, ctx.user.name, setUp)),
    ),
  registerKnownUnit: engineerProcedure
    .input(ofModule.extend({ serial: z.string() }))
    .mutation(({ ctx, input: { module, serial } }) =>
      ctx.bench.work(module, (setup, job, setUp) => setup.registerKnownUnit(job, serial, ctx.user.name, setUp)),
    ),
  study: engineerProcedure
    .input(ofModule.extend({ plan: studyPlanSchema }))
    .mutation(({ ctx, input }) =>
      ctx.bench.work(input.module, (setup, job) => setup.study(job, input.plan, ctx.user.name)),
    ),
  measure: engineerProcedure
    .input(ofModule.extend({ activeWidthMm: z.number() }))
    .mutation(({ ctx: { bench }, input }) =>
      bench.work(
        input.module,
        async (setup, job) => (bench.geometry = await setup.measureOnBench(job, input.activeWidthMm)),
      ),
    ),
  confirmGeometry: engineerProcedure
    .input(ofModule.extend({ imageHash: z.string(), activeWidthMm: z.number() }))
    .mutation(
      async ({
        ctx: {
          bench: { geometry },
          station,
          user,
        },
        input: { module, imageHash, activeWidthMm },
      }) => {
        if (geometry?.part !== module || geometry.imageHash !== imageHash || geometry.activeWidthMm !== activeWidthMm) {
          throw new InputError('This is no longer the latest measurement. Measure again, then confirm.');
        }
        return { path: await (await station.setup()).confirmGeometry(geometry, user.name) };
      },
    ),
};
