import { lotSearchSchema, type LotSearch, type LotsPage } from '../../../src-shared/lot/lot-search.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { Context } from '../../station/context.ts';

export const searchLots = async ({ store }: Context, search: LotSearch): Promise<LotsPage> =>
  store.searchLots(checked(lotSearchSchema, search));
