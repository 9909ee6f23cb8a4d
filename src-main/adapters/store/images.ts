import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { explainDiskFailure } from '../../io/disk-failure.ts';
import { syncFolder, writeDurably } from '../../io/durable-file.ts';

/** Pictures exactly as they were handed in, each named by the SHA-256 of its bytes. */
export interface ImageStore {
  /** Resolves with the hash once the picture is durable. */
  put(bytes: Uint8Array): Promise<string>;
  /** Where the picture's file belongs. To read it use `fileOf`. */
  pathOf: (hash: string) => string;
  /** The same path, once a picture from another bench has been fetched to it. A lost picture has no file there. */
  fileOf: (hash: string) => Promise<string>;
  /** Its size, and when it was last written. Undefined if it is not kept. */
  sizeOf: (hash: string) => Promise<{ size: number; mtimeMs: number } | undefined>;
  /** For retention alone. */
  drop: (hash: string) => Promise<void>;
  /** Only in a plant: the hash that the database's copy has now, if there is one. */
  sharedHashOf?: (hash: string) => Promise<string | undefined>;
}

export function imageStore(dataFolder: string): ImageStore {
  const root = join(dataFolder, 'images');

  function pathOf(hash: string): string {
    if (!/^[0-9a-f]{64}$/.test(hash)) throw new InputError(msg('store.hash'));
    return join(root, hash.slice(0, 2), hash);
  }

  async function put(bytes: Uint8Array): Promise<string> {
    const hash = createHash('sha256').update(bytes).digest('hex');
    const path = pathOf(hash);
    await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
      throw explainDiskFailure(error, root);
    });
    // Compared, not trusted: a damaged copy must not become the evidence for a new unit.
    const stored = await readFile(path).catch(() => undefined);
    await (stored?.equals(bytes) ? syncFolder(dirname(path)) : writeDurably(path, bytes));
    // Tells retention that the picture is in use again. Another bench's file may not be ours to touch.
    if (stored) await utimes(path, new Date(), new Date()).catch(() => undefined);
    await Promise.all([syncFolder(root), syncFolder(dataFolder)]);
    return hash;
  }

  return {
    put,
    pathOf,
    fileOf: (hash) => Promise.resolve(hash).then(pathOf),
    sizeOf: (hash) => stat(pathOf(hash)).catch(() => undefined),
    drop: (hash) => rm(pathOf(hash), { force: true }),
  };
}
