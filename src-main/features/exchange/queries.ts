import type { Kysely } from 'kysely';
import { claimRecord } from '../../adapters/store/audit-trail.ts';
import type { Tables } from '../../adapters/store/tables.ts';

type ErpKeyRow = Tables['erp_keys'];

export interface ErpKeyStore {
  /** Oldest first. */
  rows(): Promise<ErpKeyRow[]>;
  add(row: ErpKeyRow): Promise<void>;
}

export const erpKeyStore = (db: Kysely<Tables>): ErpKeyStore => ({
  rows: () => db.selectFrom('erp_keys').selectAll().orderBy('at').execute(),
  async add(row) {
    await claimRecord(db, 'erp_keys', row);
  },
});
