import { isDeepStrictEqual } from 'node:util';
import { refuseIfFrozen } from '../../../src-shared/lot/closing-rules.ts';
import { eventsOfKind } from '../../../src-shared/lot/lot-events.ts';
import type { LotRecord } from '../../../src-shared/lot/lot-record.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { refuseIfStale } from '../../../src-shared/lot/manual-outcome.ts';
import { isSorting } from '../../../src-shared/lot/sort.ts';
import { failedByPictures, gravestFirst } from '../../../src-shared/lot/unit-standing.ts';
import { workingSample } from '../../../src-shared/lot/working-sample.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Pattern } from '../../../src-shared/panel/patterns.ts';
import type { Context } from '../../station/context.ts';
import { amendLot } from '../lots/lot-records.ts';
import { placeUnit, vetted } from './add-unit.ts';
import type { BenchEntry, PictureBytes, Waiting } from './outbox-files.ts';

/** A unit has its id from the bench, so a commit whose answer was lost is recognised. */
export function isOnRecord({ attempts, events = [] }: LotRecord, entry: BenchEntry): boolean {
  if (entry.kind === 'unit') return attempts.some(({ id }) => id === entry.unit.id);
  if (entry.kind === 'event') return events.some((event) => isDeepStrictEqual(event, entry.event));
  const outcomes = attempts.find(({ id }) => id === entry.unitId)?.manualOutcomes ?? [];
  return outcomes.some((outcome) => isDeepStrictEqual(outcome, entry.outcome));
}

/** The entry as it joins the lot now, which other benches may have added to. Throws if it no longer fits. */
export function refit(entry: BenchEntry, standing: LotDetail, record: LotRecord): BenchEntry | undefined {
  refuseIfFrozen(standing);
  if (entry.kind === 'event') return entry;
  if (entry.kind === 'unit') {
    if (isSorting(standing) === Boolean(entry.unit.sorted)) return placeUnit(standing, record, entry.unit);
    throw new InputError('The lot was signed or reopened while this unit waited. Inspect it again if it is needed.');
  }
  const unit = workingSample(standing).units.find(({ id }) => id === entry.unitId);
  if (!unit) throw new InputError('The unit of these manual checks is not in the sample.');
  refuseIfStale(unit, entry);
  return entry;
}

/** Safe to repeat, however far an earlier try got. */
export async function deliver(context: Context, lotId: string, given: BenchEntry, pictures: PictureBytes) {
  const entry = given.kind === 'unit' ? { ...given, unit: await vetted(context, given.unit) } : given;
  for (const [pattern, bytes] of Object.entries(pictures)) {
    if (entry.kind === 'unit' && (await context.images.put(bytes)) === entry.unit.images[pattern as Pattern]) continue;
    throw new InputError('A picture was damaged while it waited. Inspect the unit again.');
  }
  await amendLot(context, lotId, (standing, _, record) =>
    isOnRecord(record, entry) ? undefined : refit(entry, standing, record),
  );
}

function failureIn(entry?: BenchEntry) {
  if (entry?.kind === 'unit') {
    return { classes: failedByPictures(entry.unit.result), who: '', at: entry.unit.inspectedAt };
  }
  if (entry?.kind !== 'manual-outcome') return undefined;
  const { failed, who, at } = entry.outcome;
  return { classes: gravestFirst(failed.map(({ defectClass }) => defectClass)), who, at };
}

/** A refused failure would otherwise be known only at this bench, while its lot is released at a desk. */
export async function reportRefused(context: Context, { lotId, serial, entry }: Waiting, why: string): Promise<void> {
  const failure = failureIn(entry);
  if (!failure?.classes.length) return;
  await amendLot(context, lotId, ({ closing, course }) => {
    const isKnown = eventsOfKind(course.events, 'undelivered').some(
      (each) => each.at === failure.at && each.serial === serial,
    );
    if (closing.signed || isKnown) return undefined;
    return { kind: 'event', event: { kind: 'undelivered', serial, why, ...failure } };
  });
}
