import { z } from 'zod';
import { judgingSettingsSchema } from '../../../src-shared/criteria/judging.ts';
import { signatureSchema } from '../../../src-shared/people/signature.ts';
import { engineerProcedure, inspectorProcedure, managerProcedure } from '../people/procedure.ts';

const source = z.union([z.object({ unitId: z.string() }), z.object({ module: z.string(), folder: z.string().min(1) })]);

export const judgingRouter = {
  settings: inspectorProcedure.query(({ ctx }) => ctx.station.judging.settings()),
  save: managerProcedure
    .input(judgingSettingsSchema)
    .mutation(({ ctx, input }) => ctx.station.judging.saveSettings(input)),
  samples: inspectorProcedure.query(({ ctx }) => ctx.station.judging.listSamples()),
  approve: engineerProcedure
    .input(z.object({ source, entry: signatureSchema.omit({ who: true }) }))
    .mutation(({ ctx, input }) =>
      ctx.station.judging.approveSample(input.source, { ...input.entry, who: ctx.user.name }),
    ),
  withdraw: engineerProcedure
    .input(z.object({ part: z.string(), simulated: z.boolean(), entry: signatureSchema.omit({ who: true }) }))
    .mutation(({ ctx, input }) => ctx.station.judging.withdrawSample(input, { ...input.entry, who: ctx.user.name })),
};
