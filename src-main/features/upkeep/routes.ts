import { backupSettingsSchema } from '../../../src-shared/upkeep/backup-settings.ts';
import { managerProcedure } from '../people/procedure.ts';

export const keepingRouter = {
  show: managerProcedure.query(async ({ ctx: { station } }) => ({
    settings: await station.keeping.settings(),
    // A share that is out of reach must not hide the form that changes it.
    lastBackupAt: (await station.keeping.backups().catch(() => []))[0]?.at ?? null,
    inPlant: station.plant !== undefined,
  })),
  save: managerProcedure
    .input(backupSettingsSchema)
    .mutation(({ ctx, input }) => ctx.station.keeping.changeSettings(input, ctx.user.name)),
  backUp: managerProcedure.mutation(({ ctx }) => ctx.station.keeping.backUp()),
  verify: managerProcedure.mutation(({ ctx }) => ctx.station.keeping.verify()),
};
