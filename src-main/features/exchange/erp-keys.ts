import { createHash, randomBytes } from 'node:crypto';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { ErpKeyStore } from './queries.ts';

const MAX_NAME_LENGTH = 60;

export interface ErpKey {
  name: string;
  who: string;
  at: string;
}

export interface ErpKeyNeeds {
  store: ErpKeyStore;
  now: () => Date;
}

/** A key is 256 random bits, so unlike a PIN it needs no slow hash. */
const hashOf = (key: string) => createHash('sha256').update(key).digest('hex');

/** The keys by which programs call the station. Only their hashes are kept. */
export function erpKeys({ store, now }: ErpKeyNeeds) {
  async function inForce() {
    const rows = await store.rows();
    const revoked = new Set(rows.filter(({ action }) => action === 'revoke').map((row) => row.key_hash));
    return rows.filter((row) => !revoked.has(row.key_hash));
  }
  const named = async (name: string) => (await inForce()).filter((row) => nameKey(row.name) === nameKey(name));
  return {
    list: async (): Promise<ErpKey[]> => (await inForce()).map(({ name, who, at }) => ({ name, who, at })),
    admits: async (key: string) => (await inForce()).some((row) => row.key_hash === hashOf(key)),
    /** The only time that the key itself is seen. */
    async make(typed: string, who: string): Promise<{ name: string; key: string }> {
      const name = typed.trim();
      if (name.length > MAX_NAME_LENGTH || !/^\P{Cc}+$/u.test(name))
        throw new InputError(msg('erp.nameRule', { most: MAX_NAME_LENGTH }));
      if ((await named(name)).length > 0) throw new InputError(msg('erp.nameTaken', { name }));
      const key = `iqc_${randomBytes(32).toString('hex')}`;
      await store.add({ key_hash: hashOf(key), action: 'make', name, who, at: now().toISOString() });
      return { name, key };
    },
    async revoke(name: string, who: string): Promise<void> {
      const rows = await named(name);
      if (rows.length === 0) throw new InputError(msg('erp.noKey', { name }));
      for (const row of rows) await store.add({ ...row, action: 'revoke', who, at: now().toISOString() });
    },
  };
}
