import { InputError } from '../errors.ts';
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
  /** Gravest first. */
  classes: readonly { name: string; aql: Aql }[];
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
}

export interface SamplingPlan {
  standard: Standard;
  level: Level;
  severity: Severity;
  commonLetter: boolean;
  lotSize: number;
  codeLetter: CodeLetter;
  /** Units to draw: the largest sample of any class. */
  sampleSize: number;
  classes: ClassPlan[];
}

function largestLetter(plans: TablePlan[]): CodeLetter | undefined {
  return CODE_LETTERS.findLast((letter) => plans.some((plan) => plan.letter === letter));
}

export function samplingPlan(request: PlanRequest): SamplingPlan {
  const { lotSize, standard, level, severity, commonLetter = false } = request;
  if (!Number.isInteger(lotSize) || lotSize < 1 || lotSize > MAX_LOT_SIZE) {
    throw new InputError(`The lot size must be a whole number from 1 to ${MAX_LOT_SIZE}, not ${lotSize}.`);
  }
  const codeLetter = codeLetterFor(lotSize, level);
  const lookUp = (letter: CodeLetter, aql: Aql) => lookUpPlan(standard, severity, letter, aql);
  const common = commonLetter && largestLetter(request.classes.map(({ aql }) => lookUp(codeLetter, aql)));
  const classes = request.classes.map(({ name, aql }) => {
    const { sampleSize, accept, reject, letter } = lookUp(common || codeLetter, aql);
    return { name, aql, sampleSize: Math.min(sampleSize, lotSize), accept, reject, letter };
  });
  const sampleSize = Math.max(...classes.map((each) => each.sampleSize));
  return { standard, level, severity, commonLetter, lotSize, codeLetter, sampleSize, classes };
}
