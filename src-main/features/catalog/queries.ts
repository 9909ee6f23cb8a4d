import { sql, type Kysely } from 'kysely';
import type { Module } from '../../../src-shared/catalog/module.ts';
import type { CatalogRevision } from '../../../src-shared/catalog/revision.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { addRecord } from '../../adapters/store/audit-trail.ts';
import type { Tables } from '../../adapters/store/tables.ts';

export interface CatalogTables {
  catalog_revisions: Omit<CatalogRevision, 'module'> & { part_key: string; module_json: string };
}

export async function insertCatalogRevisions(db: Kysely<Tables>, revisions: CatalogRevision[]): Promise<void> {
  const rows = revisions.map(({ module, ...signed }) => ({
    ...signed,
    part_key: nameKey(module.part),
    module_json: JSON.stringify(module),
  }));
  await addRecord(db, 'catalog_revisions', rows);
}

export async function readCatalogRevisions(db: Kysely<Tables>, part: string): Promise<CatalogRevision[]> {
  const rows = await db
    .selectFrom('catalog_revisions')
    .select(['number', 'who', 'why', 'at', 'module_json'])
    .where('part_key', '=', nameKey(part))
    .orderBy('number', 'desc')
    .execute();
  return rows.map(({ module_json, ...signed }) => ({ ...signed, module: JSON.parse(module_json) as Module }));
}

export async function readLatestCatalog(db: Kysely<Tables>): Promise<Pick<CatalogRevision, 'number' | 'module'>[]> {
  const rows = await db
    .selectFrom('catalog_revisions as entry')
    .select(['number', 'module_json'])
    .where('number', '=', sql<number>`(select max(number) from catalog_revisions where part_key = entry.part_key)`)
    .execute();
  return rows.map(({ number, module_json }) => ({ number, module: JSON.parse(module_json) as Module }));
}

export async function countCatalogRevisions(db: Kysely<Tables>): Promise<number> {
  const counting = db.selectFrom('catalog_revisions').select(({ fn }) => fn.countAll<number>().as('revisions'));
  return (await counting.executeTakeFirstOrThrow()).revisions;
}
