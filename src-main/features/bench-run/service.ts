import type { LotRecord } from '../../../src-shared/lot/lot-record.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { OutboxStatus } from '../../../src-shared/lot/waiting.ts';
import type { Context } from '../../station/context.ts';
import { amendLot, showLot } from '../lots/lot-records.ts';
import type { BenchEntry, PictureBytes } from './outbox-files.ts';

export interface BenchWork {
  /** As for `amendLot`. */
  decide: (detail: LotDetail, at: string, record: LotRecord) => BenchEntry | undefined;
  /** Stored first: a record must never point at a picture that is not on the disk. */
  pictures?: PictureBytes;
}

/** How the work at the bench reaches the records. Reports and signatures never go through here. */
export interface BenchDesk {
  /** The lot together with what waits on this bench. */
  lot(lotId: string): Promise<LotDetail>;
  lotIdOfUnit(unitId: string): Promise<string | undefined>;
  /** Resolves once the entry and its pictures are durable, in the database or on the bench. */
  amend(lotId: string, work: BenchWork): Promise<LotDetail>;
  /** In an outage, the last answer that was given under this key. */
  recall<T>(key: string, ask: () => Promise<T>): Promise<T>;
  /** For a check that delivery repeats. */
  unlessUnreachable(check: () => Promise<void>): Promise<void>;
  status(): OutboxStatus;
  /** Tries now to end an outage. */
  catchUp(): Promise<void>;
  /** Tries now, also what was refused before. */
  sendAgain(): Promise<void>;
  setAside(id: string, who: string): Promise<void>;
  close(): Promise<void>;
}

const nothing = () => Promise.resolve();

/** For a station that does not hold its folder: nothing waits, and an outage is an error. */
const directDesk = (context: Context): BenchDesk => ({
  lot: (lotId) => showLot(context, lotId),
  lotIdOfUnit: (unitId) => context.store.lotIdOfUnit(unitId),
  async amend(lotId, { decide, pictures = {} }) {
    for (const bytes of Object.values(pictures)) await context.images.put(bytes);
    return amendLot(context, lotId, decide);
  },
  recall: (_, ask) => ask(),
  unlessUnreachable: (check) => check(),
  status: () => ({ unreachable: false, entries: [] }),
  catchUp: nothing,
  sendAgain: nothing,
  setAside: nothing,
  close: nothing,
});

export const benchDesk = (context: Context): BenchDesk => context.outbox ?? directDesk(context);
