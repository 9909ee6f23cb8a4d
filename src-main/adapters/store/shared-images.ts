import { sql, type Kysely } from 'kysely';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ImageStore } from './images.ts';
import type { Tables } from './tables.ts';

/** Crosses a slow network well within a statement's time limit. */
const PIECE_BYTES = 4 * 2 ** 20;

const hashOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** Call in a transaction. A damaged piece that is there already is replaced. */
export async function uploadImage(db: Kysely<Tables>, hash: string, bytes: Uint8Array): Promise<void> {
  for (let number = 0; number === 0 || number * PIECE_BYTES < bytes.length; number++) {
    await db
      .insertInto('image_pieces')
      .values({
        hash,
        number,
        put_at: new Date().toISOString(),
        bytes: bytes.subarray(number * PIECE_BYTES, (number + 1) * PIECE_BYTES),
      })
      .onConflict((conflict) =>
        conflict
          .columns(['hash', 'number'])
          .doUpdateSet((row) => ({ bytes: row.ref('excluded.bytes'), put_at: row.ref('excluded.put_at') })),
      )
      .execute();
  }
}

/** The plant's copy, unchecked. */
async function downloadImage(db: Kysely<Tables>, hash: string): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  const ofImage = db.selectFrom('image_pieces').select('bytes').where('hash', '=', hash);
  for (;;) {
    const piece = await ofImage.where('number', '=', pieces.length).executeTakeFirst();
    if (piece) pieces.push(piece.bytes);
    if (piece?.bytes.length !== PIECE_BYTES) return pieces.length > 0 ? Buffer.concat(pieces) : undefined;
  }
}

/** Pictures live in the plant database. The bench's image folder is a cache, which may be emptied at any time. */
export function sharedImages(db: Kysely<Tables>, cache: ImageStore): ImageStore {
  const piecesOf = (hash: string) => db.selectFrom('image_pieces').where('hash', '=', hash).groupBy('hash');
  return {
    ...cache,
    async put(bytes) {
      const hash = await cache.put(bytes);
      await db.transaction().execute((transaction) => uploadImage(transaction, hash, bytes));
      return hash;
    },
    async fileOf(hash) {
      const path = cache.pathOf(hash);
      const cached = await readFile(path).catch(() => undefined);
      if (cached && hashOf(cached) === hash) return path;
      const shared = await downloadImage(db, hash);
      if (shared && hashOf(shared) === hash) await cache.put(shared);
      return path;
    },
    async sizeOf(hash) {
      const totals = [sql<number>`sum(length(bytes))`.as('size'), sql<string>`max(put_at)`.as('at')] as const;
      const found = await piecesOf(hash).select(totals).executeTakeFirst();
      return found && { size: found.size, mtimeMs: Date.parse(found.at) };
    },
    async drop(hash) {
      await db.deleteFrom('image_pieces').where('hash', '=', hash).execute();
      await cache.drop(hash);
    },
    async sharedHashOf(hash) {
      // On the server, so that checking years of pictures does not bring them all across the network.
      const digest = sql<string>`encode(sha256(string_agg(bytes, '' order by number)), 'hex')`;
      return (await piecesOf(hash).select(digest.as('digest')).executeTakeFirst())?.digest;
    },
  };
}
