import type { RunNeeds } from '../bench-run/needs.ts';
import type { BenchRecordStore } from '../bench-run/queries.ts';
import type { CatalogNeeds } from '../catalog/queries.ts';
import type { JudgingService } from '../judging/service.ts';
import type { LotRecords } from '../lots/lot-records.ts';

export interface CareNeeds extends RunNeeds {
  store: BenchRecordStore;
  records: LotRecords;
  judging: Pick<JudgingService, 'inForce' | 'addSample'>;
  catalog: CatalogNeeds;
  now: () => Date;
}
