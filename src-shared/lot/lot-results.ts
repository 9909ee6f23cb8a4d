import { planDue } from '../catalog/module-plan.ts';
import { isWeaker } from '../sampling/plan.ts';
import type { ClassCount } from './class-counts.ts';
import type { LotDetail } from './lot.ts';

export interface LotResults {
  /** Absent while the lot is signed: its history stays as it was signed. */
  counts?: ClassCount[];
  eased: boolean;
}

/** What a lot gives to its supplier's switching history. A stored lot may have a weaker plan with no override. */
export const resultsOf = ({ counts, closing, terms, plan, module }: LotDetail): LotResults => ({
  counts: closing.signed ? undefined : counts,
  eased: terms?.override?.eased !== undefined || isWeaker(plan, planDue(module, plan)),
});
