import type { Kysely } from 'kysely';
import { rowPages } from '../../../db/audit-chain.ts';
import { InputError, inRow, msg, type Sentence } from '../../../src-shared/messages/index.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { scopeOf } from './move-settings.ts';
import type { Tables } from './tables.ts';

const MOST_NAMED = 20;
const IDENTITY = ['lot_key', 'supplier_key', 'simulated'] as const;

async function keysInForce(db: Kysely<Tables>): Promise<string[]> {
  const rows = await db.selectFrom('erp_keys').selectAll().execute();
  const revoked = new Set(rows.filter(({ action }) => action === 'revoke').map((row) => row.key_hash));
  return rows.filter((row) => !revoked.has(row.key_hash)).map((row) => row.name);
}

/** What the plant has under the same name. Simulated lots are no evidence, so they are left out, by id, not refused. */
export async function findClashes(bench: Kysely<Tables>, plant: Kysely<Tables>) {
  const [refused, leftOut] = [[] as string[], new Map<string, string>()];
  for await (const lots of rowPages(bench, 'lots')) {
    const numbers = lots.map((lot) => String(lot.lot_key));
    const rivals = await plant.selectFrom('lots').select(IDENTITY).where('lot_key', 'in', numbers).execute();
    const taken = new Set(rivals.map((lot) => scopeOf(lot, [...IDENTITY])));
    for (const lot of lots.filter((each) => taken.has(scopeOf(each, [...IDENTITY])))) {
      const name = `lot "${lot.lot}" from "${lot.supplier}"`;
      if (lot.simulated === 1) leftOut.set(String(lot.id), name);
      else refused.push(name);
    }
  }
  const keys = new Set((await keysInForce(plant)).map(nameKey));
  for (const name of await keysInForce(bench)) {
    if (keys.has(nameKey(name))) refused.push(`ERP key "${name}" (revoke one of the two)`);
  }
  return { refused, leftOut };
}

function listed(names: string[]): Sentence[] {
  const more = names.length > MOST_NAMED ? [msg('list.more', { count: names.length - MOST_NAMED })] : [];
  return [...names.slice(0, MOST_NAMED), ...more].map((name) => msg('plant.clash', { name }));
}

export function refuseClashes(records: string[], settings: string[]): void {
  if (records.length + settings.length === 0) return;
  const lines = [msg('plant.notMoved')];
  if (records.length > 0) lines.push(msg('plant.recordsClash', { names: listed(records) }));
  if (settings.length > 0) lines.push(msg('plant.settingsClash', { names: listed(settings) }));
  throw new InputError(inRow(lines, 'list.lines'));
}
