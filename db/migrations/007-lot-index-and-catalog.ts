import { sql, type ColumnDefinitionBuilder, type Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const lotId = (column: ColumnDefinitionBuilder) => column.notNull().references('lots.id');

/** These three tables are derived from the records, and only serve to find lots. */
async function createLotIndex({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('lot_index')
    .addColumn('lot_id', 'text', (column) => lotId(column).primaryKey())
    .addColumn('place', 'text', required)
    .addColumn('lot_key', 'text', required)
    .addColumn('supplier_key', 'text', required)
    .addColumn('part', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('revision', 'integer', required)
    .addColumn('verdict', 'text', required)
    .execute();
  // Rejected and pending lots are few, so every filter is also indexed together with the verdict.
  for (const filters of [[], ['supplier_key'], ['part'], ['supplier_key', 'part'], ['simulated']]) {
    for (const columns of [
      [...filters, 'place'],
      [...filters, 'verdict', 'place'],
    ]) {
      await schema
        .createIndex(`lot_index_by_${columns.join('_')}`)
        .on('lot_index')
        .columns(columns)
        .execute();
    }
  }
  await schema
    .createTable('lot_endings')
    .addColumn('ending', 'text', required)
    .addColumn('lot_id', 'text', lotId)
    .addPrimaryKeyConstraint('lot_endings_key', ['ending', 'lot_id'])
    .execute();
  await schema
    .createTable('lot_names')
    .addColumn('kind', 'text', required)
    .addColumn('name_key', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('name', 'text', required)
    .addPrimaryKeyConstraint('lot_names_key', ['kind', 'name_key', 'simulated'])
    .execute();
  await schema.createIndex('units_by_serial_key').on('units').column('serial_key').execute();
}

async function indexEarlierLots(db: Kysely<unknown>): Promise<void> {
  await sql`
    insert into lot_index
    select id, received_on || created_at || id, lot_key, supplier_key, part, simulated, revision, verdict
    from lots join lot_revisions on lot_id = id
    where revision = (select max(revision) from lot_revisions where lot_id = lots.id)`.execute(db);
  await sql`
    with recursive endings (ending, lot_id) as (
      select lot_key, id from lots
      union all select substr(ending, 2), lot_id from endings where length(ending) > 1
    )
    insert into lot_endings select ending, lot_id from endings`.execute(db);
  await sql`
    insert into lot_names
    select 'supplier', supplier_key, simulated, min(supplier) from lots group by supplier_key, simulated
    union all select 'part', part, simulated, part from lots group by part, simulated`.execute(db);
}

export async function lotIndexAndCatalog(db: Kysely<unknown>): Promise<void> {
  await createLotIndex(db);
  await indexEarlierLots(db);
  await db.schema
    .createTable('catalog_revisions')
    .addColumn('part_key', 'text', required)
    .addColumn('number', 'integer', required)
    // Both are null for an entry that was found built in or in a file.
    .addColumn('who', 'text')
    .addColumn('why', 'text')
    .addColumn('at', 'text', required)
    .addColumn('module_json', 'text', required)
    .addPrimaryKeyConstraint('catalog_revisions_key', ['part_key', 'number'])
    .execute();
}
