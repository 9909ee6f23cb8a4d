import type { Kysely } from 'kysely';

/** Filled only in a plant database. A bench on its own keeps its pictures as files. */
export async function sharedImages({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('image_pieces')
    .addColumn('hash', 'text', (column) => column.notNull())
    .addColumn('number', 'integer', (column) => column.notNull())
    .addColumn('bytes', 'bytea', (column) => column.notNull())
    .addColumn('put_at', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('image_pieces_key', ['hash', 'number'])
    .execute();
}
