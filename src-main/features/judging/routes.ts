import { z } from 'zod';
import { judgingSettingsSchema } from '../../../src-shared/criteria/judging.ts';
import { signatureSchema } from '../../../src-shared/people/signature.ts';
import { engineerProcedure, inspectorProcedure, managerProcedure } from '../people/procedure.ts';
import type { JudgingService } from './service.ts';

export const judgingRoutes = (judging: JudgingService) => ({
  settings: inspectorProcedure.query(() => judging.settings()),
  save: managerProcedure.input(judgingSettingsSchema).mutation(({ input }) => judging.saveSettings(input)),
  samples: inspectorProcedure.query(() => judging.listSamples()),
  withdraw: engineerProcedure
    .input(z.object({ part: z.string(), simulated: z.boolean(), entry: signatureSchema.omit({ who: true }) }))
    .mutation(({ ctx, input }) => judging.withdrawSample(input, { ...input.entry, who: ctx.user.name })),
});
