import type { Signed } from '../people/signature.ts';
import type { Aql, CodeLetter, Severity, Standard } from '../sampling/names.ts';

/** Each supplier and part has a history of its own, and another for simulated lots. */
export interface Source {
  supplier: string;
  part: string;
  simulated: boolean;
}

/** How one class of one lot was decided, and on which plan. */
export interface ClassResult {
  kind: 'lot';
  lotId: string;
  lot: string;
  className: string;
  verdict: 'accept' | 'reject';
  inspected: number;
  defectives: number;
  standard: Standard;
  severity: Severity;
  aql: Aql;
  letter: CodeLetter;
  accept: number;
  /** The lot's sample or guard band was weaker than was due. */
  eased?: boolean;
}

export const RULING_KINDS = ['steady', 'irregular', 'reduce', 'withdraw', 'resume'] as const;
export type RulingKind = (typeof RULING_KINDS)[number];

/** What a manager says. It acts on each class that it fits at its place in the history, and on no other. */
export interface Ruling extends Signed {
  kind: RulingKind;
  why: string;
}

export type Step = ClassResult | Ruling;
