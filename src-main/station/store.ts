import type { Kysely } from 'kysely';
import { databaseName, savedDatabaseUrl } from '../adapters/store/database-url.ts';
import { imageStore } from '../adapters/store/images.ts';
import { sharedImages } from '../adapters/store/shared-images.ts';
import { openSqlite } from '../adapters/store/sqlite.ts';
import type { Tables } from '../adapters/store/tables.ts';
import { benchRecordStore } from '../features/bench-run/queries.ts';
import { catalogStore } from '../features/catalog/queries.ts';
import { erpKeyStore } from '../features/exchange/queries.ts';
import { limitSampleStore } from '../features/judging/queries.ts';
import { lotStore } from '../features/lots/queries/lot-store.ts';
import { recountLots } from '../features/lots/queries/recount.ts';
import { peopleStore } from '../features/people/queries.ts';
import { reliabilityStore } from '../features/reliability/queries.ts';
import { reportQueries } from '../features/reports/queries.ts';
import { reviewQueries } from '../features/review/queries.ts';
import { switchingStore } from '../features/suppliers/queries.ts';
import { upkeepStore } from '../features/upkeep/queries.ts';

/** Each feature's queries on one database. Records only grow, and a write is durable when it resolves. */
const storeOn = (db: Kysely<Tables>) => ({
  lots: lotStore(db),
  switching: switchingStore(db),
  catalog: catalogStore(db),
  limitSamples: limitSampleStore(db),
  benchRecords: benchRecordStore(db),
  review: reviewQueries(db),
  reliability: reliabilityStore(db),
  reports: reportQueries(db),
  erpKeys: erpKeyStore(db),
  upkeep: upkeepStore(db),
  people: peopleStore(db),
  close: () => db.destroy(),
});

/** The plant database if one is given or saved in the data folder, or else the folder's own. */
export async function openRecords(dataFolder: string, url = savedDatabaseUrl(dataFolder)) {
  const images = imageStore(dataFolder);
  if (url === undefined) {
    const db = await openSqlite(dataFolder);
    await recountLots(db);
    return { store: storeOn(db), images, plant: undefined };
  }
  await (await import('../adapters/store/postgres.ts')).preparePlant(url, recountLots);
  const db = (await import('../adapters/store/connection.ts')).connectPlant(url);
  return { store: storeOn(db), images: sharedImages(db, images), plant: databaseName(url) };
}
