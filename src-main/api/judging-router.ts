import { z } from 'zod';
import { judgingSettingsSchema } from '../../src-shared/records/judging.ts';
import { waiverSchema } from '../../src-shared/records/requests.ts';
import { procedure } from './procedure.ts';

const source = z.union([z.object({ unitId: z.string() }), z.object({ module: z.string(), folder: z.string().min(1) })]);

export const judgingRouter = {
  settings: procedure.query(({ ctx }) => ctx.station.judging.settings()),
  save: procedure.input(judgingSettingsSchema).mutation(({ ctx, input }) => ctx.station.judging.saveSettings(input)),
  samples: procedure.query(({ ctx }) => ctx.station.judging.listSamples()),
  approve: procedure
    .input(z.object({ source, entry: waiverSchema }))
    .mutation(({ ctx, input }) => ctx.station.judging.approveSample(input.source, input.entry)),
  withdraw: procedure
    .input(z.object({ part: z.string(), simulated: z.boolean(), entry: waiverSchema }))
    .mutation(({ ctx, input }) => ctx.station.judging.withdrawSample(input, input.entry)),
};
