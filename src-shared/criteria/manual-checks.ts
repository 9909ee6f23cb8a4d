import { clauseOf } from '../catalog/clause.ts';
import type { Module } from '../catalog/module.ts';
import type { DefectClass } from './result.ts';

export interface ManualCheck {
  id: string;
  title: string;
  clause: string;
  class: DefectClass;
  requirement: string | null;
  /** The kinds under which to enter what is found, for `judge`. */
  kinds: string[];
  /** Symbols to measure on such a finding, and what each means. */
  measures: Record<string, string>;
}

/** The items of a module's criteria that the camera does not cover. */
export function manualChecks({ criteria }: Module): ManualCheck[] {
  return criteria.items
    .filter((item) => item.manual)
    .map((item) => ({
      id: item.id,
      title: item.title,
      clause: clauseOf(criteria, item),
      class: item.class,
      requirement: item.requirement ?? null,
      kinds: item.kinds,
      measures: item.measures ?? {},
    }));
}
