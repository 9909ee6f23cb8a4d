import type { AuditTables } from '../../../db/audit-chain.ts';
import type { Sentence } from '../../../src-shared/messages/index.ts';
import type { LotVerdict } from '../../../src-shared/sampling/plan.ts';
import type { LotRow } from './lot-row.ts';
import type { PlantTables } from './plant-tables.ts';
import type { LotIndexTables, ReviewTables } from './review-tables.ts';
import type { SwitchingTables } from './switching-tables.ts';

/** Only text and integers, which every engine stores alike. Times are ISO 8601 in UTC, flags 0 or 1. */
export interface Tables extends AuditTables, LotIndexTables, PlantTables, ReviewTables, SwitchingTables {
  schema_versions: { version: number };
  lots: LotRow & {
    lot_key: string;
    supplier_key: string;
    sample_size: number;
    created_at: string;
    plan_json: string;
    module_json: string;
    judging_json: string;
  };
  limit_samples: {
    sequence: number;
    part: string;
    simulated: number;
    who: string;
    why: string;
    at: string;
    sample_json: string | null;
  };
  lot_revisions: EntryRow & { verdict: LotVerdict; inspected: number; override_json: string | null };
  /** Derived: the files of real lots' judged units. */
  unit_pictures: { hash: string; lot_id: string; serial: string };
  lots_to_recount: { lot_id: string };
  units: EntryRow & {
    id: string;
    serial: string;
    serial_key: string | null;
    position: number | null;
    sorted: number;
    verdict: string;
    simulated: number;
    result_json: string;
    frames_json: string;
    images_json: string;
  };
  manual_outcomes: SignedRow & { unit_id: string; failed_json: string; readings_json: string | null; note: string };
  lot_events: SignedRow & { kind: string; body_json: string };
  review_decisions: SignedRow &
    CodedRow & {
      unit_id: string;
      verdict: 'accept' | 'reject';
      defect_class: string | null;
      why: string;
    };
  bench_records: {
    number: number;
    kind: string;
    subject: string;
    simulated: number;
    who: string;
    at: string;
    body_json: string;
  };
  lot_closings: SignedRow & { kind: string; body_json: string };
  waivers: SignedRow & CodedRow & { why: string };
}

interface CodedRow {
  coded_json: string | null;
}

type Codes = Partial<Record<'whoCoded' | 'whyCoded', Sentence>>;

export const withCodedColumn = <Row extends Codes>({ whoCoded, whyCoded, ...row }: Row) => ({
  ...row,
  coded_json: (whoCoded ?? whyCoded) ? JSON.stringify({ whoCoded, whyCoded }) : null,
});

export const withCodes = <Row extends CodedRow>({ coded_json, ...row }: Row) => ({
  ...row,
  ...(JSON.parse(coded_json ?? '{}') as Codes),
});

interface EntryRow {
  lot_id: string;
  revision: number;
  at: string;
}

interface SignedRow extends EntryRow {
  who: string;
}
