import type { Kysely } from 'kysely';
import type { LotEntry } from '../../../../src-shared/lot/lot-record.ts';
import type { UnitRecord } from '../../../../src-shared/lot/unit.ts';
import type { SampleChange } from '../../../../src-shared/review/queue.ts';
import { nameKey } from '../../../../src-shared/text/name-key.ts';
import { addRecord, claimRecord } from '../../../adapters/store/audit-trail.ts';
import { lotRow } from '../../../adapters/store/lot-row.ts';
import { withCodedColumn, type Tables } from '../../../adapters/store/tables.ts';
import { indexCounts } from '../../suppliers/class-results.ts';
import { insertTerms } from '../../suppliers/source-tables.ts';
import { amendmentColumns } from './amendments.ts';
import { closingColumns } from './closings.ts';
import { indexLot, indexStanding } from './lot-index.ts';
import { indexChange } from './review-index.ts';
import type { NewLot, Revision } from './stored-lot.ts';
import { indexPictures } from './unit-pictures.ts';

export async function claimRevision(
  db: Kysely<Tables>,
  { lotId, revision, verdict, inspected, at, override }: Revision,
): Promise<boolean> {
  return claimRecord(db, 'lot_revisions', {
    lot_id: lotId,
    revision,
    verdict,
    inspected,
    at,
    override_json: override ? JSON.stringify(override) : null,
  });
}

export async function insertLot(
  db: Kysely<Tables>,
  { lot, module, plan, judging, terms }: NewLot,
  at: string,
): Promise<boolean> {
  const inserted = await claimRecord(db, 'lots', {
    ...lotRow(lot),
    lot_key: nameKey(lot.lot),
    supplier_key: nameKey(lot.supplier),
    sample_size: plan.sampleSize,
    created_at: at,
    plan_json: JSON.stringify(plan),
    module_json: JSON.stringify(module),
    judging_json: JSON.stringify(judging),
  });
  if (!inserted) return false;
  if (terms) await insertTerms(db, lot.id, terms);
  await indexLot(db, lot, at);
  return claimRevision(db, { lotId: lot.id, revision: 0, verdict: 'pending', inspected: 0, at });
}

const unitColumns = (unit: UnitRecord) => ({
  id: unit.id,
  at: unit.inspectedAt,
  serial: unit.serial,
  serial_key: unit.position === null ? null : nameKey(unit.serial),
  position: unit.position,
  sorted: Number(unit.sorted === true),
  verdict: unit.result.verdict,
  simulated: Number(unit.simulated),
  result_json: JSON.stringify(unit.result),
  frames_json: JSON.stringify(unit.frames),
  images_json: JSON.stringify(unit.images),
});

function insertion(db: Kysely<Tables>, entry: LotEntry, key: { lot_id: string; revision: number }) {
  switch (entry.kind) {
    case 'unit':
      // The voided row keeps the serial's unique key.
      return addRecord(db, 'units', {
        ...key,
        ...unitColumns(entry.unit),
        ...(entry.afterVoid && { serial_key: null }),
      });
    case 'event': {
      const { kind, who, at, ...body } = entry.event;
      return addRecord(db, 'lot_events', { ...key, kind, who, at, body_json: JSON.stringify(body) });
    }
    case 'manual-outcome': {
      const { failed, readings, ...rest } = entry.outcome;
      const row = { ...key, ...rest, unit_id: entry.unitId, failed_json: JSON.stringify(failed) };
      return addRecord(db, 'manual_outcomes', { ...row, readings_json: readings ? JSON.stringify(readings) : null });
    }
    case 'decision': {
      const { defectClass, ...rest } = withCodedColumn(entry.decision);
      const row = { ...key, ...rest, unit_id: entry.unitId, defect_class: defectClass };
      return addRecord(db, 'review_decisions', row);
    }
    case 'amendment':
      return addRecord(db, 'amendments', { ...key, ...amendmentColumns(entry.unitId, entry.amendment) });
    case 'closing':
      return addRecord(db, 'lot_closings', { ...key, ...closingColumns(entry.closing) });
    case 'replan': {
      const json = { plan_json: JSON.stringify(entry.plan), terms_json: JSON.stringify(entry.terms) };
      return addRecord(db, 'lot_replans', { ...key, ...json, sample_size: entry.plan.sampleSize });
    }
    case 'waiver':
      return addRecord(db, 'waivers', { ...key, ...withCodedColumn(entry.waiver) });
  }
}

export async function insertEntry(
  db: Kysely<Tables>,
  entry: LotEntry,
  revision: Revision,
  change: SampleChange,
): Promise<boolean> {
  if (!(await claimRevision(db, revision))) return false;
  await indexStanding(db, revision);
  await indexCounts(db, revision.lotId, revision);
  await insertion(db, entry, { lot_id: revision.lotId, revision: revision.revision });
  if (entry.kind === 'unit') await indexPictures(db, [entry.unit]);
  await indexChange(db, revision.lotId, change);
  return true;
}
