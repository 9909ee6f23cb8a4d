import { sql, type Kysely } from 'kysely';

export async function overridesAndPictures(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  await schema.alterTable('lot_revisions').addColumn('override_json', 'text').execute();
  await schema.alterTable('class_results').addColumn('eased', 'integer').execute();
  await schema
    .createTable('unit_pictures')
    .addColumn('hash', 'text', (column) => column.notNull())
    .addColumn('lot_id', 'text', (column) => column.notNull())
    .addColumn('serial', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('unit_pictures_key', ['hash', 'lot_id'])
    .execute();
  // The counting rules changed with this format. The store works through these when it opens.
  await schema
    .createTable('lots_to_recount')
    .addColumn('lot_id', 'text', (column) => column.primaryKey())
    .execute();
  await sql`insert into lots_to_recount (lot_id) select id from lots`.execute(db);
}
