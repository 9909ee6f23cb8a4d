import { boundUm, compare, toMicrometres } from '../catalog/condition.ts';
import { nearestDot, type Geometry } from '../panel/geometry.ts';
import type { Candidate } from './candidate.ts';
import type { Allowance } from './rulebook.ts';

/** Whether something must hold wherever the findings truly are, or need only be possible. */
export type Certainty = 'surely' | 'maybe';

type Together = (a: Candidate, b: Candidate) => boolean;

/** The first and the last of the dots that a finding may lie in. */
function dotsOf(geometry: Geometry, { observation: { xMm, yMm, column, row }, radiusMm }: Candidate) {
  if (column !== undefined && row !== undefined) return { first: { column, row }, last: { column, row } };
  return {
    first: nearestDot(geometry, xMm - radiusMm, yMm - radiusMm),
    last: nearestDot(geometry, xMm + radiusMm, yMm + radiusMm),
  };
}

function inOneDot(geometry: Geometry, certainty: Certainty): Together {
  return (a, b) => {
    const [p, q] = [dotsOf(geometry, a), dotsOf(geometry, b)];
    return (['column', 'row'] as const).every((axis) =>
      certainty === 'maybe'
        ? p.first[axis] <= q.last[axis] && q.first[axis] <= p.last[axis]
        : p.first[axis] === q.last[axis] && q.first[axis] === p.last[axis],
    );
  };
}

function togetherBy(geometry: Geometry, within: NonNullable<Allowance['within']>, certainty: Certainty): Together {
  if (within === 'dot') return inOneDot(geometry, certainty);
  const limitUm = boundUm(within, {});
  const sign = certainty === 'surely' ? 1 : -1;
  return (a, b) => {
    const [dx, dy] = [a.observation.xMm - b.observation.xMm, a.observation.yMm - b.observation.yMm];
    const distanceMm = Math.sqrt(dx * dx + dy * dy) + sign * (a.radiusMm + b.radiusMm);
    return compare(toMicrometres(distanceMm), within.relation, limitUm);
  };
}

/** Whether `count` of `others` are all together with `one` and with each other. */
function hasGroup(one: Candidate, others: readonly Candidate[], count: number, together: Together): boolean {
  if (count === 0) return true;
  if (count === 1) return others.some((other) => other !== one && together(one, other));
  const near = others.filter((other) => other !== one && together(one, other));
  return near.some((next, at) => near.length - at >= count && hasGroup(next, near.slice(at + 1), count - 1, together));
}

/** Those of an allowance's members that belong to a group larger than it allows. */
export function crowded(geometry: Geometry, allowance: Allowance, members: Candidate[], certainty: Certainty) {
  if (members.length <= allowance.allowed) return [];
  if (!allowance.within) return members;
  const together = togetherBy(geometry, allowance.within, certainty);
  return members.filter((member) => hasGroup(member, members, allowance.allowed, together));
}

/** Whether one more can join an allowance's members without surely exceeding it. */
export function hasRoom(geometry: Geometry, allowance: Allowance, members: Candidate[], one: Candidate): boolean {
  if (members.length < allowance.allowed) return true;
  if (!allowance.within) return false;
  return !hasGroup(one, members, allowance.allowed, togetherBy(geometry, allowance.within, 'surely'));
}
