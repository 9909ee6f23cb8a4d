// Times the list of lots at two sizes: npx node test/benchmarks/lot-list.js
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { indexLot } from '../../src-main/store/lot-index.ts';
import { migrate } from '../../src-main/store/migrate.ts';
import { searchLots } from '../../src-main/store/search-lots.ts';

const UNITS_A_LOT = 50;
const RUNS = 101;
const SEARCHES = {
  'first page': {},
  'late page': { after: '2020-03-01' },
  'rare verdict': { verdict: 'reject' },
  supplier: { supplier: 'Supplier 7' },
  'piece of a lot number': { text: '001234' },
  'common text': { text: 'po-' },
  "piece of a supplier's name": { text: 'plier 7' },
  'supplier and rare verdict': { supplier: 'Supplier 7', verdict: 'reject' },
};

/** In memory, and without the units' own rows, which only a search for a serial reads. */
async function storeOf(lots) {
  const database = new Database(':memory:');
  const db = new Kysely({ dialect: new SqliteDialect({ database }) });
  await migrate(db);
  const addLot = database.prepare(`
    insert into lots (id, lot, lot_key, supplier, supplier_key, part, lot_size, sample_size, received_on, simulated,
      created_at, plan_json, module_json) values (@id, @lot, @lot, @supplier, @supplier, @module, 500, 50, @receivedOn, 0, '', '', '')`);
  const addRevision = database.prepare(
    `insert into lot_revisions (lot_id, revision, verdict, inspected, at) values (?, 0, 'pending', 0, '')`,
  );
  for (let at = 0; at < lots; at++) {
    const receivedOn = new Date(Date.UTC(2020, 0, 1 + at / 10)).toISOString().slice(0, 10);
    const lot = {
      id: `id${at}`,
      lot: `PO-${String(at).padStart(6, '0')}`,
      supplier: `Supplier ${at % 20}`,
      module: `P${at % 7}`,
      receivedOn,
    };
    addLot.run(lot);
    addRevision.run(lot.id);
    await indexLot(db, { ...lot, simulated: false }, '');
  }
  database.exec(`update lot_index set verdict = 'reject' where rowid <= 60`);
  return db;
}

/** The best of the runs, which other work on the machine disturbs least. */
async function bestMs(db, search) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await searchLots(db, { ...search, limit: 50 });
    times.push(performance.now() - start);
  }
  return Math.min(...times).toFixed(2);
}

const [small, large] = [await storeOf(100_000 / UNITS_A_LOT), await storeOf(1_000_000 / UNITS_A_LOT)];
for (const [name, search] of Object.entries(SEARCHES)) {
  await bestMs(small, search);
  console.log(`${name}: ${await bestMs(small, search)} ms at 2,000 lots, ${await bestMs(large, search)} ms at 20,000`);
}
