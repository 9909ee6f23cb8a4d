import type { Kysely } from 'kysely';
import type { LotEntry } from '../../../../src-shared/lot/lot-record.ts';
import type { LotSearch } from '../../../../src-shared/lot/lot-search.ts';
import type { SampleChange } from '../../../../src-shared/review/queue.ts';
import { recording } from '../../../adapters/store/audit-trail.ts';
import { atOneMoment } from '../../../adapters/store/snapshot.ts';
import type { Tables } from '../../../adapters/store/tables.ts';
import { listLots, readLot } from './read-lots.ts';
import { countLotsOfPart, readLotNames, searchLots } from './search-lots.ts';
import type { NewLot, Revision } from './stored-lot.ts';
import { readSightings } from './unit-pictures.ts';
import { insertEntry, insertLot } from './write-lots.ts';
import { insertLots } from './write-many-lots.ts';

export const lotStore = (db: Kysely<Tables>) => ({
  /** False, with nothing stored, if the supplier already has a lot of that number. */
  addLot: (lot: NewLot, at: string) => recording(db, (transaction) => insertLot(transaction, lot, at)),
  /** In one transaction. False, with nothing stored, if any of them is on record. */
  addLots: (lots: NewLot[], at: string) => insertLots(db, lots, at),
  /** False, with nothing stored, if another writer made that revision first: read the lot again and retry. */
  append: (entry: LotEntry, revision: Revision, change: SampleChange) =>
    recording(db, (transaction) => insertEntry(transaction, entry, revision, change)),
  readLot: (lotId: string) => atOneMoment(db, (transaction) => readLot(transaction, lotId)),
  revisionOf: async (lotId: string) =>
    (await db.selectFrom('lot_index').select('revision').where('lot_id', '=', lotId).executeTakeFirst())?.revision,
  lotIdOfUnit: async (unitId: string) =>
    (await db.selectFrom('units').select('lot_id').where('id', '=', unitId).executeTakeFirst())?.lot_id,
  /** Newest first; only those of one lot number, if it is given. */
  listLots: (lotNumber?: string) => listLots(db, lotNumber),
  searchLots: (search: LotSearch & { limit: number }) => searchLots(db, search),
  lotNames: () => readLotNames(db),
  countLotsOfPart: (part: string) => countLotsOfPart(db, part),
  /** How many units of a lot have been presented again. */
  async resubmitted(lotId: string): Promise<number> {
    const lots = db.selectFrom('lot_terms').innerJoin('lots', 'lots.id', 'lot_id').where('resubmission_of', '=', lotId);
    return (await lots.select('lot_size').execute()).reduce((sum, row) => sum + row.lot_size, 0);
  },
  /** Units of other real lots that have any of these files. */
  sightings: (lotId: string, hashes: string[]) => readSightings(db, lotId, hashes),
});

export type LotStore = ReturnType<typeof lotStore>;
