import type { LotVerdict } from '../sampling/plan.ts';

/** More points than this cannot be told apart across a page. */
export const MOST_POINTS = 80;
const SIGMAS = 3;

export type Subgroup = 'lot' | 'day' | 'week' | 'month';

export interface ChartPoint {
  /** A lot number, a day, a week's Monday or a month. */
  label: string;
  inspected: number;
  defectives: number;
  percent: number;
  lowerPercent: number;
  upperPercent: number;
  beyondLimits: boolean;
}

export interface PChart {
  subgroup: Subgroup;
  meanPercent: number;
  points: ChartPoint[];
}

function mondayOf(day: string): string {
  const date = new Date(`${day}T00:00Z`);
  date.setUTCDate(date.getUTCDate() - ((date.getUTCDay() + 6) % 7));
  return date.toISOString().slice(0, 10);
}

const LABELS: Record<Subgroup, (tally: Tally) => string> = {
  lot: ({ lot = '' }) => lot,
  day: ({ day }) => day,
  week: ({ day }) => mondayOf(day),
  month: ({ day }) => day.slice(0, 7),
};

function finestSubgroup(tallies: Tally[]): Subgroup {
  if (tallies.every(({ lot }) => lot !== undefined)) return 'lot';
  return (['day', 'week'] as const).find((each) => new Set(tallies.map(LABELS[each])).size <= MOST_POINTS) ?? 'month';
}

const sumOf = (tallies: Tally[], field: 'inspected' | 'defectives') =>
  tallies.reduce((sum, tally) => sum + tally[field], 0);

/** Takes tallies oldest first. Each point has limits for its own sample size. */
export function pChart(tallies: Tally[]): PChart {
  const subgroup = finestSubgroup(tallies);
  const mean = sumOf(tallies, 'defectives') / Math.max(1, sumOf(tallies, 'inspected'));
  const points = [...Map.groupBy(tallies, LABELS[subgroup])].map(([label, group]): ChartPoint => {
    const [inspected, defectives] = [sumOf(group, 'inspected'), sumOf(group, 'defectives')];
    const share = defectives / inspected;
    const reach = SIGMAS * Math.sqrt((mean * (1 - mean)) / inspected);
    return {
      ...{ label, inspected, defectives, percent: 100 * share },
      lowerPercent: 100 * Math.max(0, mean - reach),
      upperPercent: 100 * Math.min(1, mean + reach),
      beyondLimits: Math.abs(share - mean) > reach,
    };
  });
  return { subgroup, meanPercent: 100 * mean, points };
}

/** Lots of one part and verdict that were received on one day. */
export interface Tally {
  day: string;
  part: string;
  verdict: LotVerdict;
  lots: number;
  inspected: number;
  defectives: number;
  /** The lot number, where the lots are few enough to be tallied one by one. */
  lot?: string;
}
