import { z } from 'zod';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import type { LotVerdict } from '../sampling/plan.ts';
import { localDate } from '../text/local-date.ts';
import { pChart, type PChart, type Tally } from './p-chart.ts';
import { perMillion, type PerMillion } from './per-million.ts';

const day = z.iso.date(rule(msg('entry.dates')));

export const scorecardRequestSchema = z
  .object({
    supplier: z
      .string(rule(msg('receipts.missing.supplier')))
      .trim()
      .min(1, rule(msg('receipts.missing.supplier')))
      .max(300),
    part: z.string().trim().min(1).max(300).optional(),
    /** Days received, both included. */
    from: day,
    to: day,
  })
  .refine(({ from, to }) => from <= to, rule(msg('entry.period')));
export type ScorecardRequest = z.infer<typeof scorecardRequestSchema>;

export interface ScorecardCounts {
  tallies: Tally[];
  /** Defective units of decided lots, by each kind that is at issue on them. */
  kinds: { kind: string; units: number }[];
  /** Units of decided lots that still wait for a person. */
  undecided: number;
}

export interface Score {
  lots: Record<LotVerdict, number>;
  /** Of the decided lots. */
  acceptedPercent: number | null;
  inspected: number;
  defectives: number;
  perMillion: PerMillion | null;
}

export interface Scorecard extends ScorecardRequest, Score {
  undecided: number;
  parts: (Score & { part: string })[];
  chart: PChart;
  pareto: { kind: string; units: number; cumulativePercent: number }[];
}

const total = <T>(rows: T[], of: (row: T) => number) => rows.reduce((sum, row) => sum + of(row), 0);

/** A pending lot's counts may still change, so it is only counted as pending. */
const decided = (tallies: Tally[]) => tallies.filter(({ verdict }) => verdict !== 'pending');

function scoreOf(tallies: Tally[]): Score {
  const lotsAt = (verdict: LotVerdict) => total(tallies, (each) => (each.verdict === verdict ? each.lots : 0));
  const [accept, reject] = [lotsAt('accept'), lotsAt('reject')];
  const inspected = total(decided(tallies), (each) => each.inspected);
  const defectives = total(decided(tallies), (each) => each.defectives);
  return {
    lots: { accept, reject, pending: lotsAt('pending') },
    acceptedPercent: accept + reject > 0 ? (100 * accept) / (accept + reject) : null,
    inspected,
    defectives,
    perMillion: inspected > 0 ? perMillion(defectives, inspected) : null,
  };
}

export function scorecardOf(request: ScorecardRequest, { tallies, kinds, undecided }: ScorecardCounts): Scorecard {
  const causes = total(kinds, ({ units }) => units);
  let soFar = 0;
  return {
    ...request,
    ...scoreOf(tallies),
    undecided,
    parts: [...Map.groupBy(tallies, ({ part }) => part)]
      .map(([part, ofPart]) => ({ part, ...scoreOf(ofPart) }))
      .sort((a, b) => a.part.localeCompare(b.part, 'en')),
    chart: pChart(decided(tallies)),
    pareto: kinds
      .toSorted((a, b) => b.units - a.units || a.kind.localeCompare(b.kind, 'en'))
      .map((row) => ({ ...row, cumulativePercent: (100 * (soFar += row.units)) / causes })),
  };
}

/** The twelve months that end on a day. What is no date is left for the request's check to refuse. */
export function yearUpTo(to = localDate(new Date())): { from: string; to: string } {
  const start = new Date(`${to}T00:00Z`);
  start.setUTCDate(start.getUTCDate() + 1);
  start.setUTCFullYear(start.getUTCFullYear() - 1);
  return { from: Number.isNaN(start.getTime()) ? to : start.toISOString().slice(0, 10), to };
}
