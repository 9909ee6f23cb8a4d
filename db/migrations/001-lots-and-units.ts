import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const key = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();
const refersTo = (target: string) => (column: ColumnDefinitionBuilder) => column.notNull().references(target);

async function createLots({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('lots')
    .addColumn('id', 'text', key)
    .addColumn('lot', 'text', required)
    .addColumn('lot_key', 'text', required)
    .addColumn('supplier', 'text', required)
    .addColumn('supplier_key', 'text', required)
    .addColumn('part', 'text', required)
    .addColumn('lot_size', 'integer', required)
    .addColumn('sample_size', 'integer', required)
    .addColumn('received_on', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('created_at', 'text', required)
    .addColumn('plan_json', 'text', required)
    .addColumn('module_json', 'text', required)
    .addUniqueConstraint('lots_identity', ['lot_key', 'supplier_key', 'simulated'])
    .execute();
  await schema.createIndex('lots_by_age').on('lots').columns(['received_on', 'created_at']).execute();
  await schema
    .createTable('lot_revisions')
    .addColumn('lot_id', 'text', refersTo('lots.id'))
    .addColumn('revision', 'integer', required)
    .addColumn('verdict', 'text', required)
    .addColumn('inspected', 'integer', required)
    .addColumn('at', 'text', required)
    .addPrimaryKeyConstraint('lot_revisions_key', ['lot_id', 'revision'])
    .execute();
}

/** A table whose rows each made one revision of a lot. */
const entryTable = ({ schema }: Kysely<unknown>, name: string) =>
  schema
    .createTable(name)
    .addColumn('lot_id', 'text', required)
    .addColumn('revision', 'integer', required)
    .addColumn('at', 'text', required)
    .addPrimaryKeyConstraint(`${name}_key`, ['lot_id', 'revision'])
    .addForeignKeyConstraint(`${name}_revision`, ['lot_id', 'revision'], 'lot_revisions', ['lot_id', 'revision']);

async function createUnits(db: Kysely<unknown>): Promise<void> {
  await entryTable(db, 'units')
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('serial', 'text', required)
    // Both are null for a retake, which the unique constraints therefore let pass.
    .addColumn('serial_key', 'text')
    .addColumn('position', 'integer')
    .addColumn('verdict', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('result_json', 'text', required)
    .addColumn('frames_json', 'text', required)
    .addColumn('images_json', 'text', required)
    .addUniqueConstraint('units_serial', ['lot_id', 'serial_key'])
    .addUniqueConstraint('units_position', ['lot_id', 'position'])
    .execute();
}

async function createSignedEntries(db: Kysely<unknown>): Promise<void> {
  const signed = (name: string) => entryTable(db, name).addColumn('who', 'text', required);
  await signed('manual_outcomes')
    .addColumn('unit_id', 'text', refersTo('units.id'))
    .addColumn('failed_json', 'text', required)
    .addColumn('note', 'text', required)
    .execute();
  await signed('review_decisions')
    .addColumn('unit_id', 'text', refersTo('units.id'))
    .addColumn('verdict', 'text', required)
    .addColumn('defect_class', 'text')
    .addColumn('why', 'text', required)
    .execute();
  await signed('waivers').addColumn('why', 'text', required).execute();
}

export async function lotsAndUnits(db: Kysely<unknown>): Promise<void> {
  await createLots(db);
  await createUnits(db);
  await createSignedEntries(db);
}
