import { databaseName, savedDatabaseUrl } from '../adapters/store/database-url.ts';
import { imageStore, type ImageStore } from '../adapters/store/images.ts';
import { sharedImages } from '../adapters/store/shared-images.ts';
import { openSqliteStore } from '../adapters/store/sqlite.ts';
import type { Store } from '../features/lots/queries/lot-store.ts';

export interface Records {
  store: Store;
  images: ImageStore;
  /** The plant database's host and name, without credentials. Undefined for a bench on its own. */
  plant?: string;
}

/** The plant database if one is given or saved in the data folder, or else the folder's own. */
export async function openRecords(dataFolder: string, url = savedDatabaseUrl(dataFolder)): Promise<Records> {
  const images = imageStore(dataFolder);
  if (url === undefined) return { store: await openSqliteStore(dataFolder), images };
  const store = await (await import('../adapters/store/postgres.ts')).openPostgresStore(url);
  return { store, images: sharedImages(store.db, images), plant: databaseName(url) };
}
