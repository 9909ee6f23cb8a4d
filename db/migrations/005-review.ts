import { sql, type ColumnDefinitionBuilder, type Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

function table({ schema }: Kysely<unknown>, name: string, texts: string[], integers: string[], key: string[]) {
  let built = schema.createTable<string>(name).addColumn<string>('lot_id', 'text', required);
  for (const column of texts) built = built.addColumn(column, 'text', required);
  for (const column of integers) built = built.addColumn(column, 'integer', required);
  return built.addPrimaryKeyConstraint(`${name}_key`, key);
}

/** An index for each set of filters, so that a page never walks past rows that it does not show. */
const QUEUE_INDEXES = { all: [], supplier: ['supplier_key'], part: ['part'], both: ['supplier_key', 'part'] };

async function createQueue(db: Kysely<unknown>): Promise<void> {
  const texts = ['unit_id', 'kind', 'state', 'supplier_key', 'part', 'sort_key', 'serial', 'at', 'verdict', 'kinds'];
  await table(db, 'review_queue', texts, ['simulated', 'reviews'], ['unit_id', 'kind'])
    .addColumn('defect_class', 'text')
    .execute();
  for (const [name, filters] of Object.entries(QUEUE_INDEXES)) {
    const columns = ['simulated', 'state', 'kind', ...filters, 'sort_key'];
    await db.schema.createIndex(`review_queue_${name}`).on('review_queue').columns(columns).execute();
  }
  const facet = ['simulated', 'supplier_key', 'part', 'kind'];
  await table(db, 'review_facets', ['supplier_key', 'supplier', 'part', 'kind'], ['simulated'], facet).execute();
}

export async function review(db: Kysely<unknown>): Promise<void> {
  await table(
    db,
    'amendments',
    ['unit_id', 'action', 'who', 'why', 'at', 'body_json'],
    ['revision'],
    ['lot_id', 'revision'],
  )
    .addForeignKeyConstraint('amendments_revision', ['lot_id', 'revision'], 'lot_revisions', ['lot_id', 'revision'])
    .addForeignKeyConstraint('amendments_unit', ['unit_id'], 'units', ['id'])
    .execute();
  await createQueue(db);
  await table(db, 'finding_places', ['unit_id', 'kind'], ['number', 'x_um', 'y_um'], ['lot_id', 'unit_id', 'number'])
    .addColumn('dot_column', 'integer')
    .addColumn('dot_row', 'integer')
    .execute();
  const bySource = ['simulated', 'supplier_key', 'part', 'received_on', 'created_at'];
  await db.schema.createIndex('lots_by_source').on('lots').columns(bySource).execute();
  // Indexing takes today's judging code, which a migration must not depend on. The store works this list off.
  await table(db, 'unindexed_lots', [], [], ['lot_id']).execute();
  await sql`insert into unindexed_lots (lot_id) select id from lots`.execute(db);
}
