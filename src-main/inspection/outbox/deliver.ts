import { refuseIfFrozen } from '../../../src-shared/closing/rules.ts';
import { inHand, isSorting } from '../../../src-shared/closing/sort.ts';
import { InputError } from '../../../src-shared/errors.ts';
import type { Pattern } from '../../../src-shared/patterns/patterns.ts';
import type { LotRecord } from '../../../src-shared/records/lot-record.ts';
import { judgeLot } from '../../../src-shared/records/lot-verdict.ts';
import type { LotDetail } from '../../../src-shared/records/lot.ts';
import type { BenchEntry, PictureBytes } from '../../store/outbox-files.ts';
import { placeUnit } from '../add-unit.ts';
import type { Context } from '../context.ts';
import { amendLot, readLot } from '../lots.ts';
import { refuseIfOutdated } from '../replan.ts';

/** A unit has its id from the bench, so a commit whose answer was lost is recognised. */
export function isOnRecord({ attempts }: LotRecord, entry: BenchEntry): boolean {
  if (entry.kind === 'unit') return attempts.some(({ id }) => id === entry.unit.id);
  const outcomes = attempts.find(({ id }) => id === entry.unitId)?.manualOutcomes ?? [];
  return outcomes.some(({ who, at }) => who === entry.outcome.who && at === entry.outcome.at);
}

/** The entry as it joins the lot now, which other benches may have added to. Throws if it no longer fits. */
export function refit(entry: BenchEntry, standing: LotDetail, record: LotRecord): BenchEntry | undefined {
  refuseIfFrozen(standing);
  if (entry.kind === 'unit') {
    if (isSorting(standing) === Boolean(entry.unit.sorted)) return placeUnit(standing, record, entry.unit);
    throw new InputError('The lot was signed or reopened while this unit waited. Inspect it again if it is needed.');
  }
  const unit = inHand(standing).units.find(({ id }) => id === entry.unitId);
  if (!unit) throw new InputError('The unit of these manual checks is not in the sample.');
  if (unit.manualOutcomes.length > 0 && entry.outcome.note === '') {
    throw new InputError(`The manual checks of "${unit.serial}" are on record. Say in a note why they change.`);
  }
  return entry;
}

/** Safe to repeat, however far an earlier try got. */
export async function deliver(context: Context, lotId: string, entry: BenchEntry, pictures: PictureBytes) {
  if (entry.kind === 'unit') {
    await refuseIfOutdated(context, judgeLot(await readLot(context, lotId)));
    for (const [pattern, bytes] of Object.entries(pictures)) {
      if ((await context.images.put(bytes)) === entry.unit.images[pattern as Pattern]) continue;
      throw new InputError('A picture was damaged while it waited. Inspect the unit again.');
    }
  }
  await amendLot(context, lotId, (standing, _, record) =>
    isOnRecord(record, entry) ? undefined : refit(entry, standing, record),
  );
}
