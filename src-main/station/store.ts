import type { Kysely } from 'kysely';
import { recording } from '../adapters/store/audit-trail.ts';
import { atOneMoment } from '../adapters/store/snapshot.ts';
import type { Tables } from '../adapters/store/tables.ts';
import { insertBenchRecord, readBenchRecords } from '../features/bench-run/queries.ts';
import {
  countCatalogRevisions,
  insertCatalogRevisions,
  readCatalogRevisions,
  readLatestCatalog,
} from '../features/catalog/queries.ts';
import { erpKeyStore } from '../features/exchange/queries.ts';
import { insertSampleEntry, listSampleEntries } from '../features/judging/queries.ts';
import type { Store } from '../features/lots/queries/lot-store.ts';
import { listLots, readLot } from '../features/lots/queries/read-lots.ts';
import { countLotsOfPart, readLotNames, searchLots } from '../features/lots/queries/search-lots.ts';
import { readSightings } from '../features/lots/queries/unit-pictures.ts';
import { insertEntry, insertLot } from '../features/lots/queries/write-lots.ts';
import { insertLots } from '../features/lots/queries/write-many-lots.ts';
import { peopleStore } from '../features/people/queries.ts';
import { reliabilityStore } from '../features/reliability/queries.ts';
import { reportQueries } from '../features/reports/queries.ts';
import { reviewQueries } from '../features/review/queries.ts';
import { switchingStore } from '../features/suppliers/queries.ts';
import { keepingStore } from '../features/upkeep/queries.ts';

/** The store on any engine. Only the file that opens `db` knows which. */
export function sqlStore(db: Kysely<Tables>): Store {
  return {
    addLot: (lot, at) => recording(db, (transaction) => insertLot(transaction, lot, at)),
    addLots: (lots, at) => insertLots(db, lots, at),
    append: (...what) => recording(db, (transaction) => insertEntry(transaction, ...what)),
    readLot: (lotId) => atOneMoment(db, (transaction) => readLot(transaction, lotId)),
    listLots: (lotNumber) => listLots(db, lotNumber),
    searchLots: (search) => searchLots(db, search),
    lotNames: () => readLotNames(db),
    countLotsOfPart: (part) => countLotsOfPart(db, part),
    addCatalogRevisions: (revisions) => insertCatalogRevisions(db, revisions),
    catalogRevisions: (part) => readCatalogRevisions(db, part),
    latestCatalog: () => readLatestCatalog(db),
    countCatalogRevisions: () => countCatalogRevisions(db),
    async lotIdOfUnit(unitId) {
      const unit = await db.selectFrom('units').select('lot_id').where('id', '=', unitId).executeTakeFirst();
      return unit?.lot_id;
    },
    sightings: (lotId, hashes) => readSightings(db, lotId, hashes),
    addSampleEntry: (entry) => insertSampleEntry(db, entry),
    listSampleEntries: () => listSampleEntries(db),
    addBenchRecord: (record) => insertBenchRecord(db, record),
    benchRecords: (kinds, subject, simulated) => readBenchRecords(db, kinds, subject, simulated),
    erpKeys: erpKeyStore(db),
    keeping: keepingStore(db),
    people: peopleStore(db),
    reports: reportQueries(db),
    review: reviewQueries(db),
    switching: switchingStore(db),
    reliability: reliabilityStore(db),
    close: () => db.destroy(),
  };
}
