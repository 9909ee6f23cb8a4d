import type { UnitResult } from '../criteria/result.ts';
import type { Lot } from '../lot/lot.ts';

/** A past unit whose findings a revision would judge otherwise. Its record stays as it is. */
export interface RejudgedUnit {
  lot: Lot;
  unitId: string;
  serial: string;
  before: Pick<UnitResult, 'verdict' | 'defectClass'>;
  after: UnitResult;
}

/** What a few lots show. Ask again with `next` for older ones. */
export interface ImpactStep {
  lots: number;
  totalLots: number;
  units: number;
  changed: RejudgedUnit[];
  next: string | null;
}
