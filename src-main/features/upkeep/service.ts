import { isAbsolute } from 'node:path';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { backupSettingsSchema, type BackupSettings } from '../../../src-shared/upkeep/backup-settings.ts';
import { listBackups, ownBackups } from '../../adapters/store/backup-folder.ts';
import type { Context } from '../../station/context.ts';
import { backUp, backUpIfDue } from './backup.ts';
import { dropOldFrames } from './retention.ts';
import { verify } from './verify.ts';

/** Checking, backing up and thinning the records. */
export function keepingDesk(context: Context) {
  const { keeping } = context.store;
  return {
    settings: () => keeping.settings(),
    async changeSettings(changes: Partial<BackupSettings>, who: string): Promise<BackupSettings> {
      const settings = checked(backupSettingsSchema, { ...(await keeping.settings()), ...changes });
      if (settings.backupFolder !== null && !isAbsolute(settings.backupFolder))
        throw new InputError("Give the backup folder's full path.");
      await keeping.addSettings(settings, { who, at: context.now().toISOString() });
      return settings;
    },
    verify: (keptHead?: string) => verify(context, keptHead),
    backUp: (to?: string) => backUp(context, 'manual', to),
    backUpIfDue: () => backUpIfDue(context),
    /** Newest first. */
    backups: async () => listBackups((await keeping.settings()).backupFolder ?? ownBackups(context.dataFolder)),
    dropOldFrames: (who: string) => dropOldFrames(context, who),
    droppedAt: (hash: string) => keeping.droppedAt(hash),
  };
}

export type KeepingDesk = ReturnType<typeof keepingDesk>;
