import { sql, type Kysely } from 'kysely';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import {
  chainRows,
  lockHead,
  PAGE_ROWS,
  RECORD_TABLES,
  rowPages,
  type RecordTable,
  type Row,
} from '../../../db/audit-chain.ts';
import type { ImageStore } from './images.ts';
import { findClashes, refuseClashes } from './move-clashes.ts';
import { lastNumbers, mergeSetting, scopeOf, SETTINGS, SOURCE } from './move-settings.ts';
import { uploadImage } from './shared-images.ts';
import type { Tables } from './tables.ts';

type Db = Kysely<Tables>;

export interface Move {
  /** A transaction on the bench's SQLite, and one on the plant's database. */
  bench: Db;
  plant: Db;
  images: ImageStore;
  hashes: Iterable<string>;
  /** Where a user or a setting is in both, the plant's stays in force instead of stopping the move. */
  keepPlant: boolean;
}

export interface Moved {
  lots: number;
  records: number;
  images: number;
  /** Missing or damaged on the bench already. `verify` goes on reporting them. */
  lostImages: string[];
  /** Simulated lots whose names the plant has used, such as the example lot. */
  leftOut: string[];
  keptFromPlant: string[];
}

/** The plant has its own of these. Records are chained anew into its trail. */
const NOT_COPIED = ['schema_versions', 'audit_trail', 'audit_head', 'image_pieces', 'switching_checkpoints'];

const insertInto = (db: Db, table: string, rows: Row[]) =>
  (db as unknown as Kysely<Record<string, Row>>).insertInto(table).values(rows);

async function addRecords(plant: Db, table: RecordTable, rows: Row[]): Promise<number> {
  for (let first = 0; first < rows.length; first += PAGE_ROWS)
    await insertInto(plant, table, rows.slice(first, first + PAGE_ROWS)).execute();
  await chainRows(plant, table, rows);
  return rows.length;
}

/** Puts the bench's numbered rows after the plant's. Results and rulings keep their order among each other. */
async function renumbering(plant: Db): Promise<(table: string, row: Row) => Row> {
  const places = await lastNumbers(plant, ['class_results', 'switching_rulings'], 'place', SOURCE);
  const [benchRecords = 0] = (await lastNumbers(plant, ['bench_records'], 'number', [])).values();
  return (table, row) => {
    if (table === 'bench_records') return { ...row, number: Number(row.number) + benchRecords };
    if (table !== 'class_results' && table !== 'switching_rulings') return row;
    const last = places.get(scopeOf(row, SOURCE));
    return last === undefined ? row : { ...row, place: Number(row.place) + last };
  };
}

/** Every table that is not one of records, so that a later migration's index cannot be forgotten. */
async function* derivedPages(bench: Db): AsyncGenerator<[string, Row[]]> {
  const known: string[] = [...NOT_COPIED, ...RECORD_TABLES];
  for (const { name } of await bench.introspection.getTables()) {
    if (known.includes(name)) continue;
    for (let after = 0; ;) {
      const page = sql<Row>`select rowid as page_key, * from ${sql.table(name)} where rowid > ${after} order by rowid`;
      const { rows } = await sql<Row>`${page} limit ${PAGE_ROWS}`.execute(bench);
      if (rows.length === 0) break;
      after = Number(rows.at(-1)?.page_key);
      for (const row of rows) delete row.page_key;
      yield [name, rows];
    }
  }
}

async function copyImages({ plant, images, hashes }: Move): Promise<Pick<Moved, 'images' | 'lostImages'>> {
  const copied = { images: 0, lostImages: [] as string[] };
  for (const hash of hashes) {
    const bytes = await readFile(images.pathOf(hash)).catch(() => undefined);
    if (bytes && createHash('sha256').update(bytes).digest('hex') === hash) {
      await uploadImage(plant, hash, bytes);
      copied.images++;
    } else copied.lostImages.push(hash);
  }
  return copied;
}

async function planMove({ bench, plant, keepPlant }: Move) {
  const clashes = await findClashes(bench, plant);
  const settings = [];
  for (const setting of SETTINGS) settings.push(await mergeSetting(bench, plant, setting));
  const disputes = settings.flatMap((setting) => setting.disputes);
  refuseClashes(clashes.refused, keepPlant ? [] : disputes);
  return { ...clashes, settings, disputes };
}

export async function copyToPlant(move: Move): Promise<Moved> {
  const { bench, plant } = move;
  // Checked before the long copy of the pictures, and again once the other benches have been made to wait.
  await planMove(move);
  const images = await copyImages(move);
  await lockHead(plant);
  const { leftOut, settings, disputes } = await planMove(move);
  const renumber = await renumbering(plant);
  const adapted = (table: string, rows: Row[]) =>
    rows
      .filter((row) => !leftOut.has(String(table === 'lots' ? row.id : row.lot_id)))
      .map((row) => renumber(table, row));
  let [lots, records] = [0, 0];
  for (const { table, rows } of settings) records += await addRecords(plant, table, rows);
  for (const table of RECORD_TABLES.filter((name) => !SETTINGS.some((setting) => setting.table === name))) {
    for await (const rows of rowPages(bench, table)) {
      const added = await addRecords(plant, table, adapted(table, rows));
      records += added;
      if (table === 'lots') lots += added;
    }
  }
  for await (const [table, page] of derivedPages(bench)) {
    const rows = adapted(table, page);
    // Only lists of names can have a row already: every other key holds a lot's id.
    if (rows.length > 0)
      await insertInto(plant, table, rows)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
  }
  return { lots, records, ...images, leftOut: [...leftOut.values()], keptFromPlant: disputes };
}
