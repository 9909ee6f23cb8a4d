import { z } from 'zod';
import { benchSettingsSchema, DEFAULT_BENCH_SETTINGS } from '../../../src-shared/bench/bench-settings.ts';
import { messageOf } from '../../../src-shared/messages/errors.ts';
import { captureCommandsPath, readCaptureCommands } from '../../adapters/camera/capture-commands.ts';
import { benchCareRouter } from '../bench-care/routes.ts';
import { engineerProcedure, inspectorProcedure } from '../people/procedure.ts';
import { readBenchSettings, saveBenchSettings } from './settings-file.ts';

/** A damaged file or a missing driver must not hide the screen on which it is mended. */
async function setUp(dataFolder: string) {
  const problems: string[] = [];
  async function orElse<T>(read: () => T | Promise<T>, fallback: T): Promise<T> {
    try {
      return await read();
    } catch (error) {
      problems.push(messageOf(error));
      return fallback;
    }
  }
  const listPorts = async () =>
    (await (await import('../../adapters/bridge/ports.ts')).listPorts()).map(({ path }) => path);
  return {
    settings: await orElse(() => readBenchSettings(dataFolder), DEFAULT_BENCH_SETTINGS),
    commands: await orElse(() => [...readCaptureCommands(dataFolder).keys()], []),
    commandsFile: captureCommandsPath(dataFolder),
    ports: await orElse(listPorts, []),
    problems,
  };
}

const words = z.string().max(500);

export const benchRouter = {
  setUp: inspectorProcedure.query(({ ctx }) => setUp(ctx.station.dataFolder)),
  settings: inspectorProcedure.query(({ ctx }) => readBenchSettings(ctx.station.dataFolder)),
  save: engineerProcedure
    .input(benchSettingsSchema)
    .mutation(({ ctx, input }) => saveBenchSettings(ctx.station.dataFolder, input)),
  test: engineerProcedure
    .input(z.object({ settings: benchSettingsSchema, module: z.string() }))
    .mutation(({ ctx, input }) => ctx.bench.test(input.settings, input.module)),
  run: inspectorProcedure
    .input(z.object({ lotId: z.string(), serial: z.string() }))
    .mutation(({ ctx, input }) => ctx.bench.run(input.lotId, input.serial, ctx.user.name)),
  wipe: inspectorProcedure
    .input(z.object({ lotId: z.string(), unitId: z.string() }))
    .mutation(({ ctx, input }) => ctx.bench.wipe(input.lotId, input.unitId, ctx.user.name)),
  care: benchCareRouter,
  status: inspectorProcedure.query(({ ctx }) => ctx.bench.status),
  answer: inspectorProcedure
    .input(z.object({ promptId: z.int(), answer: z.enum(['done', 'skip']) }))
    .mutation(({ ctx, input }) => ctx.bench.answer(input.promptId, input.answer)),
  stop: inspectorProcedure.mutation(({ ctx }) => ctx.bench.stop()),
  usbCamera: {
    describe: inspectorProcedure.input(words).mutation(({ ctx, input }) => {
      ctx.bench.usbCamera.description = input;
    }),
    nextRequest: inspectorProcedure.query(({ ctx }) => ctx.bench.usbCamera.nextRequest()),
    fail: inspectorProcedure
      .input(z.object({ id: z.int(), cause: words }))
      .mutation(({ ctx, input }) => ctx.bench.usbCamera.answer(input.id, input.cause)),
  },
};
