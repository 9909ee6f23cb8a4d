import { backupSettingsSchema } from '../../../src-shared/upkeep/backup-settings.ts';
import { managerProcedure } from '../people/procedure.ts';
import type { Upkeep } from './service.ts';

export const upkeepRoutes = (upkeep: Upkeep) => ({
  show: managerProcedure.query(async () => ({
    settings: await upkeep.settings(),
    // A share that is out of reach must not hide the form that changes it.
    lastBackupAt: (await upkeep.backups().catch(() => []))[0]?.at ?? null,
    inPlant: upkeep.inPlant,
  })),
  save: managerProcedure
    .input(backupSettingsSchema)
    .mutation(({ ctx, input }) => upkeep.changeSettings(input, ctx.user.name)),
  backUp: managerProcedure.mutation(() => upkeep.backUp()),
  verify: managerProcedure.mutation(() => upkeep.verify()),
});
