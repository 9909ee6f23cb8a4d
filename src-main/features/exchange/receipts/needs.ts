import type { Lots } from '../../lots/service.ts';

export interface ImportNeeds {
  lots: Pick<Lots, 'list' | 'show' | 'draft' | 'addDrafts'>;
  catalogFolder: string;
  now: () => Date;
}
