import type { Signed } from '../records/unit.ts';
import type { Aql, Level, Severity } from '../sampling/names.ts';

export type SwitchingState = Severity | 'discontinued';

/** What a purchase agreement changes in a datasheet's sampling. Whatever it leaves out stays the datasheet's. */
export interface AgreedSampling {
  /** The contract's number or title. */
  reference: string;
  level?: Level;
  aqls: { major?: Aql; minor?: Aql };
  /** Kinds of defect that become critical where they exceed the criteria, and that class's AQL. */
  critical?: { aql: Aql; kinds: string[] };
}

export interface Agreement extends AgreedSampling, Signed {
  why: string;
}

export interface ClassTerms {
  name: string;
  /** What the history called for. */
  state: Severity;
  /** A sentence of the station's, which `Wording.message` translates. */
  why: string;
  /** What the class is judged on. It differs from `state` by an override, or for a resubmitted lot. */
  severity: Severity;
}

/** What a lot keeps of its supplier's standing when it was received. Later corrections never change it. */
export interface LotTerms {
  /** Gravest first, as in the plan. */
  classes: ClassTerms[];
  /** A manager chose the severity against the state. */
  override: (Signed & { severity: Severity; why: string }) | null;
  /** The lot's `module` and `plan` have it applied already. */
  agreement: Agreement | null;
  /** The rejected lot that this one presents again. */
  resubmissionOf: { id: string; lot: string } | null;
  /** The state grew stricter before the first unit, and `classes` and the plan were taken afresh. */
  replanned?: Signed;
}
