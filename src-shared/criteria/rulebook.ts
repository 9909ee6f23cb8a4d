import { clauseOf } from '../catalog/clause.ts';
import { parseCondition, type Comparison } from '../catalog/condition.ts';
import type { CriteriaItem, CriteriaLimit, CriteriaRow } from '../catalog/criteria-table.ts';
import type { Module } from '../catalog/module.ts';
import { zonesOf, type Zone } from '../catalog/zones.ts';
import type { Geometry } from '../panel/geometry.ts';
import type { DefectClass } from './result.ts';

/** What a condition may compare. */
export const EXTENTS = ['size', 'length', 'width'] as const;

/** What it may compare them with, besides numbers. */
export const DOT_MEASURES = ['dotWidth', 'dotHeight', 'dotSize'] as const;

/** A cap on a number of findings: one row's own, or one of the table's limits. */
export interface Allowance {
  allowed: number;
  defectClass: DefectClass;
  clause: string;
  band: Comparison[];
  title: string | null;
  /** When set, the cap is on any group in one dot, or at such a distance from each other. */
  within?: 'dot' | Comparison;
}

export interface Row extends CriteriaRow {
  band: Comparison[];
  allowance?: Allowance;
}

export interface Item extends Omit<CriteriaItem, 'rows'> {
  clause: string;
  rows: Row[];
}

/** A module's criteria, parsed and ready to apply. */
export interface Rulebook {
  geometry: Geometry;
  zones: Zone[];
  items: Item[];
  limits: { scope: CriteriaLimit; allowance: Allowance }[];
  dot: Record<(typeof DOT_MEASURES)[number], number>;
}

function compileItem(item: CriteriaItem, clause: string): Item {
  const rows = item.rows.map((row): Row => {
    const band = parseCondition(row.when);
    if (typeof row.allow !== 'number' || row.allow === 0) return { ...row, band };
    return { ...row, band, allowance: { allowed: row.allow, defectClass: item.class, clause, band, title: null } };
  });
  return { ...item, clause, rows };
}

function compileLimit(limit: CriteriaLimit, clause: string): Allowance {
  const within = limit.within === 'dot' ? 'dot' : parseCondition(limit.within)[0];
  return { allowed: limit.allow, defectClass: limit.class, clause, band: [], title: limit.title, within };
}

export function compileRulebook(module: Pick<Module, 'geometry' | 'criteria'>): Rulebook {
  const { geometry, criteria } = module;
  const { widthMm, heightMm } = geometry.dot;
  return {
    geometry,
    zones: zonesOf(module),
    items: criteria.items.map((item) => compileItem(item, clauseOf(criteria, item))),
    limits: criteria.limits.map((scope) => ({ scope, allowance: compileLimit(scope, clauseOf(criteria, scope)) })),
    dot: { dotWidth: widthMm, dotHeight: heightMm, dotSize: (widthMm + heightMm) / 2 },
  };
}

/** The comparisons of some items, and of all those that their rows hand findings on to. */
export function comparisonsFrom(book: Rulebook, start: readonly Item[]): Comparison[] {
  const reached = new Set(start);
  for (const { rows } of reached) {
    for (const item of book.items) if (rows.some((row) => row.judgeAs === item.id)) reached.add(item);
  }
  return [...reached].flatMap(({ rows }) => rows.flatMap((row) => row.band));
}
