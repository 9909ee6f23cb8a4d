import type { Kysely } from 'kysely';

/** Where the station writes into a person's name or reason, its messages are kept beside the English. */
export async function codedNotes({ schema }: Kysely<unknown>): Promise<void> {
  for (const table of ['review_decisions', 'waivers', 'catalog_revisions']) {
    await schema.alterTable(table).addColumn('coded_json', 'text').execute();
  }
}
