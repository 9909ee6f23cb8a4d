import type { Kysely } from 'kysely';
import type { Lot } from '../../../../src-shared/lot/lot.ts';
import { nameKey } from '../../../../src-shared/text/name-key.ts';
import type { Tables } from '../../../adapters/store/tables.ts';
import type { Revision } from './stored-lot.ts';

export async function indexLot(db: Kysely<Tables>, lot: Lot, at: string): Promise<void> {
  const { id: lot_id, module: part } = lot;
  const [lot_key, supplier_key, simulated] = [nameKey(lot.lot), nameKey(lot.supplier), Number(lot.simulated)];
  const place = lot.receivedOn + at + lot_id;
  await db
    .insertInto('lot_index')
    .values({ lot_id, place, lot_key, supplier_key, part, simulated, revision: 0, verdict: 'pending' })
    .execute();
  const endings = Array.from(lot_key).map((_, from, letters) => ({ ending: letters.slice(from).join(''), lot_id }));
  await db.insertInto('lot_endings').values(endings).execute();
  await db
    .insertInto('lot_names')
    .values([
      { kind: 'supplier', name_key: supplier_key, simulated, name: lot.supplier },
      { kind: 'part', name_key: part, simulated, name: part },
    ])
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function indexStanding(db: Kysely<Tables>, { lotId, revision, verdict }: Revision): Promise<void> {
  await db.updateTable('lot_index').set({ revision, verdict }).where('lot_id', '=', lotId).execute();
}
