import type { JudgedFinding, Outcome } from '../../src-shared/criteria/result.ts';
import { isFunctional } from '../../src-shared/records/finding.ts';
import { INK, VERDICT_INK } from './layout.ts';
import { words } from './wording.ts';

const say = words.units;

const GRAVITY: Outcome[] = ['exceeds', 'doubtful', 'referred', 'allowed', 'neglected'];

export const OUTCOME_INK: Record<Outcome, string> = {
  exceeds: VERDICT_INK.reject,
  doubtful: VERDICT_INK.review,
  referred: VERDICT_INK.review,
  allowed: '#23619e',
  neglected: INK.muted,
};

export const isOpen = ({ outcome }: JudgedFinding): boolean => outcome === 'doubtful' || outcome === 'referred';

export const isAtIssue = (finding: JudgedFinding): boolean => finding.outcome === 'exceeds' || isOpen(finding);

/** By outcome; then faults before marks, and large marks before small. */
export const gravestFirst = (a: JudgedFinding, b: JudgedFinding): number =>
  GRAVITY.indexOf(a.outcome) - GRAVITY.indexOf(b.outcome) ||
  Number(isFunctional(b.kind)) - Number(isFunctional(a.kind)) ||
  b.lengthMm + b.widthMm - a.lengthMm - a.widthMm;

export const kindText = ({ kind, polarity, poweredOnly }: JudgedFinding): string =>
  [words.kind(kind), polarity && say.polarity[polarity], poweredOnly && say.poweredOnly].filter(Boolean).join(', ');

/** Limits are compared at 0.001 mm, so figures are printed to it. */
const figure = (mm: number, uncertaintyMm = 0) =>
  uncertaintyMm > 0 ? `${mm.toFixed(3)} ± ${uncertaintyMm.toFixed(3)}` : mm.toFixed(3);

/** The figures that the criteria judge come first. A functional fault has none. */
export function sizeLines(finding: JudgedFinding): string[] {
  const { lengthMm, widthMm, lengthUncertaintyMm = 0, widthUncertaintyMm = 0 } = finding;
  const measures = Object.entries(finding.measures ?? {}).map(([symbol, value]) => `${symbol} = ${value}`);
  if (isFunctional(finding.kind) || lengthMm + widthMm === 0) return measures;
  const size = say.size(figure((lengthMm + widthMm) / 2, (lengthUncertaintyMm + widthUncertaintyMm) / 2));
  const extents = [say.length(figure(lengthMm, lengthUncertaintyMm)), say.width(figure(widthMm, widthUncertaintyMm))];
  return [...(finding.kind === 'line' ? [] : [size]), ...extents, ...measures];
}

export function placeText({ kind, xMm, yMm, zone, column, row }: JudgedFinding): string {
  if (kind === 'no-display') return say.wholeDisplay;
  const dot = [column !== undefined && say.column(column), row !== undefined && say.row(row)].filter(Boolean);
  return isFunctional(kind) && dot.length > 0 ? dot.join(', ') : say.point(xMm.toFixed(2), yMm.toFixed(2), zone);
}

export const outcomeText = ({ outcome, defectClass }: JudgedFinding): string =>
  outcome === 'exceeds' && defectClass ? words.withClass(say.outcome[outcome], defectClass) : say.outcome[outcome];

/** The longest round length that fits. */
export function scaleBarMm(mostMm: number): number {
  const power = 10 ** Math.floor(Math.log10(mostMm));
  return Number((power * ([5, 2].find((step) => step * power <= mostMm) ?? 1)).toPrecision(1));
}
