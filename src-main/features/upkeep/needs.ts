import type { ImageStore } from '../../adapters/store/images.ts';
import type { Lots } from '../lots/service.ts';
import type { UpkeepStore } from './queries.ts';

export interface UpkeepNeeds {
  store: UpkeepStore;
  images: ImageStore;
  lots: Pick<Lots, 'show'>;
  dataFolder: string;
  /** The plant database's host and name, if the records are kept in one. */
  plant?: string;
  now: () => Date;
}
