import { InputError, msg } from '../messages/index.ts';
import { codeLetterFor } from './code-letters.ts';
import {
  CODE_LETTERS,
  MAX_LOT_SIZE,
  type Aql,
  type CodeLetter,
  type Level,
  type Severity,
  type Standard,
} from './names.ts';
import { lookUpPlan, type TablePlan } from './tables.ts';

export interface PlanRequest {
  lotSize: number;
  standard: Standard;
  level: Level;
  severity: Severity;
  /** Gravest first. A class may have a severity of its own. */
  classes: readonly { name: string; aql: Aql; severity?: Severity }[];
  /** The standards' option of using the largest code letter that any class arrives at for all of them. */
  commonLetter?: boolean;
}

export interface ClassPlan {
  name: string;
  aql: Aql;
  /** The class is judged on this many units, counted from the first. Never above the lot size. */
  sampleSize: number;
  /** Ac and Re, in defective units. Reduced plans of MIL-STD-105E leave a gap, in which the lot is accepted. */
  accept: number;
  reject: number;
  /** The row at which the table's arrows end. */
  letter: CodeLetter;
  /** The plan's, if absent. */
  severity?: Severity;
}

export interface SamplingPlan {
  standard: Standard;
  level: Level;
  /** The strictest, where classes differ. */
  severity: Severity;
  commonLetter: boolean;
  lotSize: number;
  codeLetter: CodeLetter;
  /** Units to draw: the largest sample of any class. */
  sampleSize: number;
  classes: ClassPlan[];
}

/** One critical defective rejects the lot, as both standards reserve. Its AQL sets only the sample size. */
export const withCriticalLimits = (limits: ClassPlan): ClassPlan =>
  limits.name === 'critical' ? { ...limits, accept: 0, reject: 1 } : limits;

/** Whether any class gets fewer units than is due, or more defectives among as many. */
export const isWeaker = (plan: SamplingPlan, due: SamplingPlan): boolean =>
  due.classes.some(({ name, sampleSize, reject }) => {
    const given = plan.classes.find((each) => each.name === name);
    return !given || given.sampleSize < sampleSize || (given.sampleSize === sampleSize && given.reject > reject);
  });

function largestLetter(plans: TablePlan[]): CodeLetter | undefined {
  return CODE_LETTERS.findLast((letter) => plans.some((plan) => plan.letter === letter));
}

export function samplingPlan(request: PlanRequest): SamplingPlan {
  const { lotSize, standard, level, severity, commonLetter = false } = request;
  if (!Number.isInteger(lotSize) || lotSize < 1 || lotSize > MAX_LOT_SIZE) {
    throw new InputError(msg('entry.lotSizeGiven', { most: MAX_LOT_SIZE, lotSize }));
  }
  const codeLetter = codeLetterFor(lotSize, level);
  const lookUp = (letter: CodeLetter, each: PlanRequest['classes'][number]) =>
    lookUpPlan(standard, each.severity ?? severity, letter, each.aql);
  const common = commonLetter && largestLetter(request.classes.map((each) => lookUp(codeLetter, each)));
  const classes = request.classes.map((each) => {
    const { sampleSize, accept, reject, letter } = lookUp(common || codeLetter, each);
    return withCriticalLimits({ ...each, sampleSize: Math.min(sampleSize, lotSize), accept, reject, letter });
  });
  const sampleSize = Math.max(...classes.map((each) => each.sampleSize));
  return { standard, level, severity, commonLetter, lotSize, codeLetter, sampleSize, classes };
}

export type LotVerdict = 'accept' | 'reject' | 'pending';
