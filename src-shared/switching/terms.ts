import { msg, type Message, type Stored } from '../messages/index.ts';
import type { Signed } from '../people/signature.ts';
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

/** `why` tells why the state held. */
export interface ClassTerms extends Stored<'why'> {
  name: string;
  /** What the history called for. */
  state: Severity;

  /** What the class is judged on. It differs from `state` by an override, or for a resubmitted lot. */
  severity: Severity;
}

/** How a lot's plan is weaker than the one that was due. Such a lot earns nothing by passing. */
export interface Easing {
  sample?: { level: Level; given: number; due: number };
  guardBand?: { given: number; due: number };
}

/** What a lot keeps of its supplier's standing when it was received. Later corrections never change it. */
export interface LotTerms {
  /** Gravest first, as in the plan. */
  classes: ClassTerms[];
  /** A manager chose the severity against the state, or eased the plan. */
  override: (Signed & { severity: Severity; why: string; eased?: Easing }) | null;
  /** The lot's `module` and `plan` have it applied already. */
  agreement: Agreement | null;
  /** The rejected lot that this one presents again, and how its supplier screened it. */
  resubmissionOf: { id: string; lot: string; screening?: string } | null;
  /** The state grew stricter before the first unit, and `classes` and the plan were taken afresh. */
  replanned?: Signed;
}

export const overridesSeverity = ({ classes, resubmissionOf }: LotTerms): boolean =>
  classes.some(
    ({ state, severity }) => severity !== state && !(resubmissionOf && state === 'reduced' && severity === 'normal'),
  );

export const easingMessages = ({ sample, guardBand }: Easing = {}): Message[] => [
  ...(sample ? [msg('switching.weakerPlan', { level: sample.level, given: sample.given, due: sample.due })] : []),
  ...(guardBand ? [msg('switching.weakerGuardBand', { given: guardBand.given, due: guardBand.due })] : []),
];
