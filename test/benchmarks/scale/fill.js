// Grows a store by copying one real lot's rows in SQL. The copies' audit links have the right size but no true hashes.
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { connectPlant } from '../../../src-main/adapters/store/connection.ts';
import { RECEIPT, scene } from '../../support/station.js';

/** Taken in turn, so that one scorecard covers three quarters of the store. */
export const SUPPLIERS = ['Acme', 'Acme', 'Acme', 'Borealis'];
export const YEAR = { from: '2025-01-01', to: '2025-12-31' };
export const UNITS_A_LOT = 80;
export const receiptOf = (lot) => ({ ...RECEIPT, lot, lotSize: 500, receivedOn: YEAR.to });

const IN_ORDER_OF_REFERENCE = [
  ...['lots', 'lot_revisions', 'units', 'waivers', 'lot_terms', 'class_results'],
  ...['lot_index', 'review_queue', 'finding_places'],
];
const COPIED_AS = {
  id: 'c.tag || t.id',
  lot_id: 'c.tag || t.lot_id',
  unit_id: 'c.tag || t.unit_id',
  serial: 'c.tag || t.serial',
  serial_key: 'c.tag || t.serial_key',
  lot: 'c.lot',
  lot_key: 'lower(c.lot)',
  supplier: 'c.supplier',
  supplier_key: 'lower(c.supplier)',
  received_on: 'c.day',
  sort_key: 'c.day || c.tag || t.unit_id',
  'lot_index.place': 'c.day || substr(t.place, 11, 24) || c.tag || t.lot_id',
  'class_results.place': 't.place + c.n',
};

/** A lot with a dead dot and a spot on the limit, so that the review queue grows too. */
export async function inspectFirstLot(station) {
  const { lot } = await station.lots.receive(receiptOf('FIRST'));
  await station.lots.waiveManualChecks(lot.id, { who: 'Manager', why: 'Benchmark' });
  for (let at = 0; at < UNITS_A_LOT; at++) {
    await station.bench.addUnit(lot.id, `SN${at}`, scene(['dead', 'doubtful'][at] ?? 'clean'));
  }
  return station.lots.show(lot.id);
}

/** Tags rise, which makes the fill quick, and spread over the range of ids, so that new rows land all over an index. */
async function listCopies(db, count) {
  await sql`create table copies (n integer primary key, tag text, lot text, supplier text, day text)`.execute(db);
  const rows = Array.from({ length: count }, (_, at) => ({
    n: at + 1,
    tag: Math.floor((at * 0x10000) / count)
      .toString(16)
      .padStart(4, '0'),
    lot: `PO-${String(at).padStart(6, '0')}`,
    supplier: SUPPLIERS[at % SUPPLIERS.length],
    day: new Date(Date.parse(YEAR.from) + Math.floor((at * 364) / count) * 86_400_000).toISOString().slice(0, 10),
  }));
  while (rows.length > 0) await db.insertInto('copies').values(rows.splice(0, 1000)).execute();
}

async function copyRows(db, lotId) {
  const run = (text) => sql.raw(text).execute(db);
  const tables = await db.introspection.getTables();
  for (const table of IN_ORDER_OF_REFERENCE) {
    const columns = tables.find(({ name }) => name === table).columns.map(({ name }) => name);
    const values = columns.map((name) => COPIED_AS[`${table}.${name}`] ?? COPIED_AS[name] ?? `t.${name}`);
    await run(`create temporary table model as select * from ${table}
      where ${table === 'lots' ? 'id' : 'lot_id'} = '${lotId}'`);
    await run(`insert into ${table} (${columns}) select ${values} from copies c cross join model t`);
    await run('drop table model');
  }
  await run(`with recursive endings (ending, lot_id) as (
      select lot_key, id from lots where id <> '${lotId}'
      union all select substr(ending, 2), lot_id from endings where length(ending) > 1)
    insert into lot_endings select ending, lot_id from endings`);
  await run(`insert into lot_names select distinct 'supplier', lower(supplier), 0, supplier from copies
    where true on conflict do nothing`);
  await run('create temporary table model as select * from audit_trail');
  await run(`insert into audit_trail (number, table_name, row_key, row_hash, hash)
    select c.n * (select max(number) from model) + t.number, table_name, row_key, row_hash, hash
    from copies c cross join model t`);
  await run('update audit_head set number = (select max(number) from audit_trail)');
  await run('drop table copies');
}

function openFile(dataFolder) {
  const database = new Database(join(dataFolder, 'records.sqlite'));
  database.exec('pragma foreign_keys = off; pragma cache_size = -500000');
  return new Kysely({ dialect: new SqliteDialect({ database }) });
}

/** Foreign keys go unchecked, since checking each copy's would take most of the time. */
export async function copyLot({ dataFolder, databaseUrl }, lotId, copies) {
  const db = databaseUrl ? connectPlant(databaseUrl, { patient: true }) : openFile(dataFolder);
  if (databaseUrl) await sql`set session_replication_role = replica`.execute(db);
  await listCopies(db, copies);
  await copyRows(db, lotId);
  // A running server does this for itself as the tables grow.
  if (databaseUrl) await sql`vacuum analyze`.execute(db);
  await db.destroy();
}
