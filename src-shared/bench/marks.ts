import { msg, type Message } from '../messages/index.ts';
import { isFunctional, type Observation } from '../panel/finding.ts';

/** Several times the repeatability of a position, and under the pitch of the finest dots. */
const SAME_PLACE_MM = 0.2;

export const apartMm = (a: Observation, b: Observation): number => Math.hypot(a.xMm - b.xMm, a.yMm - b.yMm);

function samePlace(a: Observation, b: Observation): boolean {
  if (isFunctional(a.kind) || isFunctional(b.kind))
    return a.kind === b.kind && a.column === b.column && a.row === b.row;
  return apartMm(a, b) <= SAME_PLACE_MM + Math.min(a.lengthMm, b.lengthMm) / 2;
}

/** The same finding in another examination of the same glass. A mark's kind may change between them. */
export const twinOf = (mark: Observation, others: readonly Observation[]): Observation | undefined =>
  others.filter((other) => samePlace(mark, other)).sort((a, b) => apartMm(mark, a) - apartMm(mark, b))[0];

export function markMessage({ kind, lengthMm, xMm, yMm }: Observation): Message {
  const place = { kind, x: xMm.toFixed(1), y: yMm.toFixed(1) };
  return lengthMm > 0 ? msg('mark.sized', { ...place, size: lengthMm.toFixed(2) }) : msg('mark.sizeless', place);
}
