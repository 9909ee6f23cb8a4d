import type { LotRecords } from '../lots/lot-records.ts';
import type { Lots } from '../lots/service.ts';
import type { ReviewQueries } from './queries.ts';

export interface ReviewNeeds {
  store: ReviewQueries;
  records: LotRecords;
  lots: Pick<Lots, 'search' | 'countOfPart'>;
}
