import { sql, type ColumnDefinitionBuilder, type Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const lotId = (column: ColumnDefinitionBuilder) => column.notNull().references('lots.id');
const SOURCE = ['supplier_key', 'part', 'simulated'] as const;

const tableBySource = ({ schema }: Kysely<unknown>, name: string) =>
  schema
    .createTable(name)
    .addColumn('supplier_key', 'text', required)
    .addColumn('part', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('place', 'integer', required);

const signedTable = (db: Kysely<unknown>, name: string) =>
  tableBySource(db, name)
    .addColumn('supplier', 'text', required)
    .addColumn('who', 'text', required)
    .addColumn('why', 'text', required)
    .addColumn('at', 'text', required)
    .addPrimaryKeyConstraint(`${name}_key`, [...SOURCE, 'place']);

/** Derived from the records, so that a state is found without reading any lot. */
async function createClassResults(db: Kysely<unknown>): Promise<void> {
  await tableBySource(db, 'class_results')
    .addColumn('lot_id', 'text', lotId)
    .addColumn('lot', 'text', required)
    .addColumn('class_name', 'text', required)
    .addColumn('verdict', 'text', required)
    .addColumn('inspected', 'integer', required)
    .addColumn('defectives', 'integer', required)
    .addColumn('standard', 'text', required)
    .addColumn('severity', 'text', required)
    .addColumn('aql', 'text', required)
    .addColumn('letter', 'text', required)
    .addColumn('accept', 'integer', required)
    .addPrimaryKeyConstraint('class_results_key', ['lot_id', 'class_name'])
    .execute();
  await db.schema
    .createIndex('class_results_by_source')
    .on('class_results')
    .columns([...SOURCE, 'place'])
    .execute();
  await db.schema.createTable('uncounted_lots').addColumn('lot_id', 'text', lotId).execute();
  await sql`insert into uncounted_lots select id from lots`.execute(db);
}

export async function switching(db: Kysely<unknown>): Promise<void> {
  await createClassResults(db);
  await signedTable(db, 'switching_rulings').addColumn('kind', 'text', required).execute();
  // Null ends the agreement before it.
  await signedTable(db, 'agreements').addColumn('sampling_json', 'text').execute();
  await db.schema
    .createTable('lot_terms')
    .addColumn('lot_id', 'text', (column) => lotId(column).primaryKey())
    .addColumn('resubmission_of', 'text', (column) => column.references('lots.id'))
    .addColumn('terms_json', 'text', required)
    .execute();
  await db.schema
    .createTable('lot_replans')
    .addColumn('lot_id', 'text', lotId)
    .addColumn('revision', 'integer', required)
    .addColumn('sample_size', 'integer', required)
    .addColumn('plan_json', 'text', required)
    .addColumn('terms_json', 'text', required)
    .addPrimaryKeyConstraint('lot_replans_key', ['lot_id', 'revision'])
    .execute();
}
