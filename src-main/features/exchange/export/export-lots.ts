import { setImmediate } from 'node:timers/promises';
import type { ExportFormat, ExportTable } from '../../../../src-shared/exchange/exports.ts';
import type { LotSearch } from '../../../../src-shared/lot/lot-search.ts';
import { InputError, msg } from '../../../../src-shared/messages/index.ts';
import type { Lots } from '../../lots/service.ts';
import { TABLES } from './tables.ts';
import { writeTable, type Table } from './write-table.ts';

/** A workbook is built in memory, at several kilobytes a row. */
const MAX_EXPORT_ROWS = 200_000;

/** One lot, or all that a search finds. */
export type Selection = { lotId: string } | LotSearch;

async function lotIdsOf(lots: Pick<Lots, 'search' | 'show'>, selection: Selection): Promise<string[]> {
  if ('lotId' in selection) return [selection.lotId];
  const ids: string[] = [];
  let after: string | undefined;
  do {
    const { lots: page, next } = await lots.search({ ...selection, after, limit: 200 });
    ids.push(...page.map(({ id }) => id));
    after = next ?? undefined;
  } while (after);
  // Oldest first, so that importing the file rebuilds the same order.
  return ids.reverse();
}

export async function exportLots(
  lots: Pick<Lots, 'search' | 'show'>,
  name: ExportTable,
  format: ExportFormat,
  selection: Selection,
) {
  const { columns, rowsOf } = TABLES[name];
  const rows: Table['rows'] = [];
  for (const id of await lotIdsOf(lots, selection)) {
    for (const row of rowsOf(await lots.show(id))) rows.push(row);
    if (rows.length > MAX_EXPORT_ROWS) throw new InputError(msg('exporting.tooManyRows', { most: MAX_EXPORT_ROWS }));
    // SQLite answers without yielding, and a bench may be running meanwhile.
    await setImmediate();
  }
  return { bytes: await writeTable({ name, columns, rows }, format), rows: rows.length };
}
