import { sql, type Kysely } from 'kysely';
import {
  PAGE_ROWS,
  RECORD_KEYS,
  RECORD_TABLES,
  rowKey,
  type Link,
  type RecordTable,
  type Row,
} from '../../../db/audit-chain.ts';
import type { Tables } from './tables.ts';

function keyCondition(table: RecordTable, key: string) {
  try {
    const values = JSON.parse(key) as unknown[];
    const parts = RECORD_KEYS[table].map((name, index) => sql`${sql.ref(name)} = ${values[index] ?? null}`);
    return sql`(${sql.join(parts, sql` and `)})`;
  } catch {
    // A damaged link names no row, and its hash gives it away.
    return sql`1 = 0`;
  }
}

async function rowsOf(db: Kysely<Tables>, links: Link[]): Promise<Map<string, Row>> {
  const found = new Map<string, Row>();
  for (const table of RECORD_TABLES) {
    const keys = links.filter((link) => link.table_name === table).map((link) => keyCondition(table, link.row_key));
    if (keys.length === 0) continue;
    const query = sql<Row>`select * from ${sql.table(table)} where ${sql.join(keys, sql` or `)}`;
    for (const row of (await query.execute(db)).rows) found.set(table + rowKey(table, row), row);
  }
  return found;
}

/** The links after number `after`, in order, each with its row as it is now, if it is still there. */
export async function* readTrail(db: Kysely<Tables>, after = 0): AsyncGenerator<{ link: Link; row?: Row }> {
  for (;;) {
    const page = db.selectFrom('audit_trail').selectAll().where('number', '>', after);
    const links = await page.orderBy('number').limit(PAGE_ROWS).execute();
    const last = links.at(-1);
    if (!last) return;
    const rows = await rowsOf(db, links);
    for (const link of links) yield { link, row: rows.get(link.table_name + link.row_key) };
    after = last.number;
    // SQLite answers without ever yielding, and a serving station has requests to see to.
    await new Promise(setImmediate);
  }
}
