import type { Unit } from '../lot/unit.ts';
import type { Finding } from '../panel/finding.ts';

/** Stands among the kinds for a unit that failed a manual check, and for one held by no finding of its own. */
export const MANUAL_KIND = 'manual-check';
export const OTHER_KIND = 'no-finding';

export interface QueuedUnit extends Pick<Unit, 'id' | 'lotId' | 'serial' | 'inspectedAt' | 'verdict' | 'defectClass'> {
  /** A reject whose class is still in doubt waits under `review`. */
  state: 'review' | 'reject';
  kinds: string[];
  /** Changed findings and decisions on record. */
  reviews: number;
}

export interface QueuePage {
  units: (QueuedUnit & { lot: string; supplier: string; part: string })[];
  next: string | null;
}

/** A combination that has occurred, for the filters to offer. */
export interface Facet {
  simulated: boolean;
  supplier: string;
  part: string;
  kind: string;
}

export type FindingPlace = Pick<Finding, 'kind' | 'xMm' | 'yMm' | 'column' | 'row'> & { unitId: string };

export function queued(unit: Unit): QueuedUnit | undefined {
  if (!unit.reviewOpen && unit.verdict !== 'reject') return undefined;
  const { id, lotId, serial, inspectedAt, verdict, defectClass } = unit;
  const atIssue = unit.result.findings.filter(({ outcome }) => outcome !== 'neglected' && outcome !== 'allowed');
  const kinds = new Set(atIssue.map(({ kind }) => kind));
  if (unit.manualOutcomes.at(-1)?.failed.length) kinds.add(MANUAL_KIND);
  return {
    ...{ id, lotId, serial, inspectedAt, verdict, defectClass },
    state: unit.reviewOpen ? 'review' : 'reject',
    kinds: kinds.size > 0 ? [...kinds] : [OTHER_KIND],
    reviews: (unit.amendments?.length ?? 0) + unit.decisions.length,
  };
}

/** What an entry did to a lot's sample, as far as the queue and the heat map can tell. */
export interface SampleChange {
  /** Ids of units that changed or left the sample. */
  stale: string[];
  fresh: Unit[];
}

export function sampleChange(before: Unit[], after: Unit[]): SampleChange {
  if (before === after) return { stale: [], fresh: [] };
  const look = (unit: Unit) => JSON.stringify([unit.id, unit.amendments?.length, queued(unit)]);
  const [was, is] = [new Set(before.map(look)), new Set(after.map(look))];
  return {
    stale: before.filter((unit) => !is.has(look(unit))).map(({ id }) => id),
    fresh: after.filter((unit) => !was.has(look(unit))),
  };
}
