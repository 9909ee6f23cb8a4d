import type { ChangeAction } from '../../../src-shared/lot/amendment.ts';
import type { QueuedUnit } from '../../../src-shared/review/queue.ts';

interface Source {
  lot_id: string;
  simulated: number;
  supplier_key: string;
  part: string;
  kind: string;
}

/** Only `amendments` is a record. The rest are indexes of the records, and change with them. */
export interface ReviewTables {
  amendments: {
    lot_id: string;
    revision: number;
    unit_id: string;
    action: ChangeAction;
    who: string;
    why: string;
    at: string;
    body_json: string;
  };
  /** A row for each of a unit's kinds, and one more whose kind is empty. */
  review_queue: Source &
    Pick<QueuedUnit, 'state' | 'serial' | 'verdict' | 'reviews'> & {
      unit_id: string;
      sort_key: string;
      at: string;
      defect_class: string | null;
      kinds: string;
    };
  review_facets: Source & { supplier: string };
  finding_places: {
    lot_id: string;
    unit_id: string;
    number: number;
    kind: string;
    x_um: number;
    y_um: number;
    dot_column: number | null;
    dot_row: number | null;
  };
  unindexed_lots: { lot_id: string };
}
