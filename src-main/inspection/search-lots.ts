import { lotSearchSchema, type LotSearch, type LotsPage } from '../../src-shared/records/lot-search.ts';
import { checked } from '../../src-shared/records/requests.ts';
import type { Context } from './context.ts';

export const searchLots = async ({ store }: Context, search: LotSearch): Promise<LotsPage> =>
  store.searchLots(checked(lotSearchSchema, search));
