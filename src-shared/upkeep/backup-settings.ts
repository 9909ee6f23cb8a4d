import { z } from 'zod';
import { coded, type Coded, type Message } from '../messages/index.ts';

/** A supplier's complaint period is seldom shorter, so a slip of the finger cannot drop last week's frames. */
export const LEAST_RETENTION_DAYS = 30;
export const MOST_RETENTION_DAYS = 36_500;
export const MOST_BACKUP_HOURS = 24 * 31;
export const MOST_BACKUPS_KEPT = 1000;

/** How records are backed up, and how long frames are kept. */
export const backupSettingsSchema = z.object({
  /** Null keeps backups in the data folder, without a second copy of the pictures. */
  backupFolder: z.string().min(1).nullable(),
  /** Null turns the schedule off. */
  backupEveryHours: z.int().min(1).max(MOST_BACKUP_HOURS).nullable(),
  /** Of the scheduled ones. No other backup is ever removed. */
  backupsKept: z.int().min(1).max(MOST_BACKUPS_KEPT),
  /** Null keeps every frame for ever. */
  retentionDays: z.int().min(LEAST_RETENTION_DAYS).max(MOST_RETENTION_DAYS).nullable(),
});

export type BackupSettings = z.infer<typeof backupSettingsSchema>;

export const DEFAULT_BACKUP_SETTINGS: BackupSettings = {
  backupFolder: null,
  backupEveryHours: 24,
  backupsKept: 7,
  retentionDays: null,
};

export interface Damage extends Coded<'text'> {
  kind: 'database' | 'trail' | 'edited' | 'deleted' | 'inserted' | 'index' | 'missing-image' | 'changed-image';
}

export const damaged = (kind: Damage['kind'], text: Message): Damage => ({ kind, ...coded('text', text) });

export interface Verification {
  ok: boolean;
  records: number;
  images: number;
  droppedImages: number;
  /** The hash of the trail's last link, which stands for every record up to it. */
  head: string;
  damage: Damage[];
}
