import { z } from 'zod';
import { InputError } from '../../src-shared/errors.ts';
import { loadModule } from '../catalog/load.ts';
import { readBenchSettings } from '../inspection/bench/settings-file.ts';
import { studyPlanSchema } from '../inspection/setup/study.ts';
import { procedure } from './procedure.ts';

const ofModule = z.object({ module: z.string() });
const signed = ofModule.extend({ who: z.string() });

export const benchCareRouter = {
  guide: procedure
    .input(ofModule)
    .mutation(({ ctx: { bench }, input }) =>
      bench.work(input.module, (setup, job) => setup.guide(job, (guidance) => (bench.status.guidance = guidance))),
    ),
  mapDust: procedure
    .input(signed)
    .mutation(({ ctx, input }) => ctx.bench.work(input.module, (setup, job) => setup.mapDust(job, input.who))),
  knownUnit: procedure.input(ofModule).query(async ({ ctx: { station }, input }) => {
    const [module, settings] = [loadModule(input.module, station.catalogFolder), readBenchSettings(station.dataFolder)];
    return (await station.setup()).knownUnit(module, settings.kind === 'virtual', JSON.stringify(settings));
  }),
  /** Registers the serial if there is one, and otherwise checks the registered unit. */
  runKnownUnit: procedure
    .input(signed.extend({ serial: z.string().optional() }))
    .mutation(({ ctx, input: { module, serial, who } }) =>
      ctx.bench.work(module, (setup, job, setUp) =>
        serial === undefined ? setup.checkKnownUnit(job, who, setUp) : setup.registerKnownUnit(job, serial, who, setUp),
      ),
    ),
  study: procedure
    .input(signed.extend({ plan: studyPlanSchema }))
    .mutation(({ ctx, input }) =>
      ctx.bench.work(input.module, (setup, job) => setup.study(job, input.plan, input.who)),
    ),
  measure: procedure
    .input(ofModule.extend({ activeWidthMm: z.number() }))
    .mutation(({ ctx: { bench }, input }) =>
      bench.work(
        input.module,
        async (setup, job) => (bench.geometry = await setup.measureOnBench(job, input.activeWidthMm)),
      ),
    ),
  confirmGeometry: procedure.input(signed.extend({ imageHash: z.string(), activeWidthMm: z.number() })).mutation(
    async ({
      ctx: {
        bench: { geometry },
        station,
      },
      input: { module, imageHash, activeWidthMm, who },
    }) => {
      if (geometry?.part !== module || geometry.imageHash !== imageHash || geometry.activeWidthMm !== activeWidthMm) {
        throw new InputError('This is no longer the latest measurement. Measure again, then confirm.');
      }
      return { path: await (await station.setup()).confirmGeometry(geometry, who) };
    },
  ),
};
