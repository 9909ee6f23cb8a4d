import type { User } from '../../src-shared/people/people.ts';
import type { ImageStore } from '../adapters/store/images.ts';
import type { BenchDesk } from '../features/bench-run/service.ts';
import type { Store } from '../features/lots/queries/lot-store.ts';
import type { Vision } from '../ports/vision.ts';

/** What the use cases are given to work with. */
export interface Context {
  store: Store;
  images: ImageStore;
  /** The plant database's host and name, if the records are kept in one. */
  plant?: string;
  dataFolder: string;
  catalogFolder: string;
  vision: () => Promise<Vision>;
  now: () => Date;
  /** In an outage, as last known. */
  users: () => Promise<User[]>;
  /** Only in the station that holds the folder. Reach it through `benchDesk`. */
  outbox?: BenchDesk;
}
