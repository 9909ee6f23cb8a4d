import type { Kysely } from 'kysely';
import { recording } from './audit-trail.ts';
import { atOneMoment } from './snapshot.ts';
import { insertSampleEntry, listSampleEntries } from './limit-samples.ts';
import { insertBenchRecord, readBenchRecords } from './bench-records.ts';
import {
  countCatalogRevisions,
  insertCatalogRevisions,
  readCatalogRevisions,
  readLatestCatalog,
} from './catalog-revisions.ts';
import { erpKeyStore } from './erp-keys.ts';
import { keepingStore } from './keeping.ts';
import { peopleStore } from './people.ts';
import { listLots, readLot } from './read-lots.ts';
import { reliabilityStore } from './reliability.ts';
import { reportQueries } from './report-queries.ts';
import { reviewQueries } from './review-queries.ts';
import { countLotsOfPart, readLotNames, searchLots } from './search-lots.ts';
import type { Store } from './store.ts';
import { switchingStore } from './switching.ts';
import type { Tables } from './tables.ts';
import { readSightings } from './unit-pictures.ts';
import { insertEntry, insertLot } from './write-lots.ts';
import { insertLots } from './write-many-lots.ts';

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
