import { sql, type Kysely } from 'kysely';
import type { Module } from '../../../src-shared/catalog/module.ts';
import type { CatalogRevision } from '../../../src-shared/catalog/revision.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { addRecord } from '../../adapters/store/audit-trail.ts';
import { withCodedColumn, withCodes, type Tables } from '../../adapters/store/tables.ts';

async function insertCatalogRevisions(db: Kysely<Tables>, revisions: CatalogRevision[]): Promise<void> {
  const rows = revisions.map(({ module, ...signed }) => ({
    ...withCodedColumn(signed),
    part_key: nameKey(module.part),
    module_json: JSON.stringify(module),
  }));
  await addRecord(db, 'catalog_revisions', rows);
}

async function readCatalogRevisions(db: Kysely<Tables>, part: string): Promise<CatalogRevision[]> {
  const rows = await db
    .selectFrom('catalog_revisions')
    .select(['number', 'who', 'why', 'at', 'coded_json', 'module_json'])
    .where('part_key', '=', nameKey(part))
    .orderBy('number', 'desc')
    .execute();
  return rows.map(({ module_json, ...signed }) => ({
    ...withCodes(signed),
    module: JSON.parse(module_json) as Module,
  }));
}

async function readLatestCatalog(db: Kysely<Tables>): Promise<Pick<CatalogRevision, 'number' | 'module'>[]> {
  const rows = await db
    .selectFrom('catalog_revisions as entry')
    .select(['number', 'module_json'])
    .where('number', '=', sql<number>`(select max(number) from catalog_revisions where part_key = entry.part_key)`)
    .execute();
  return rows.map(({ number, module_json }) => ({ number, module: JSON.parse(module_json) as Module }));
}

async function countCatalogRevisions(db: Kysely<Tables>): Promise<number> {
  const counting = db.selectFrom('catalog_revisions').select(({ fn }) => fn.countAll<number>().as('revisions'));
  return (await counting.executeTakeFirstOrThrow()).revisions;
}

export const catalogStore = (db: Kysely<Tables>) => ({
  addRevisions: (revisions: CatalogRevision[]) => insertCatalogRevisions(db, revisions),
  /** Newest first. */
  revisions: (part: string) => readCatalogRevisions(db, part),
  /** Each part's last revision. */
  latest: () => readLatestCatalog(db),
  countRevisions: () => countCatalogRevisions(db),
});

export interface CatalogNeeds {
  store: ReturnType<typeof catalogStore>;
  catalogFolder: string;
  /** The plant database's host and name, if the records are kept in one. */
  plant?: string;
  now: () => Date;
}
