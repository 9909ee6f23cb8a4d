import { hash, randomUUID } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { judgeExamination } from '../../../src-shared/criteria/judge.ts';
import { refuseIfFrozen } from '../../../src-shared/lot/closing-rules.ts';
import type { LotRecord } from '../../../src-shared/lot/lot-record.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { isSorting } from '../../../src-shared/lot/sort.ts';
import type { Unit, UnitRecord } from '../../../src-shared/lot/unit.ts';
import { carriedOver, fillsGap, mayBePhotographedAgain } from '../../../src-shared/lot/untested.ts';
import { mayBeWiped } from '../../../src-shared/lot/wipe.ts';
import { workingSample } from '../../../src-shared/lot/working-sample.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Examination } from '../../../src-shared/panel/examination.ts';
import { PATTERNS, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { checked, serialSchema } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Picture, Pictures } from '../../ports/vision.ts';
import type { Context } from '../../station/context.ts';
import { refuseIfHeld } from '../lots/lot-events.ts';
import { showLot } from '../lots/lot-records.ts';
import { refuseIfOutdated } from '../lots/replan.ts';
import type { BenchEntry, PictureBytes } from './outbox-files.ts';
import { benchDesk } from './service.ts';

export interface Examined {
  pictures: Pictures;
  examination: Examination;
}

export const NOTHING_SEEN: Examined = {
  pictures: {},
  examination: {
    observations: [],
    retake: [],
    missingPatterns: [],
    unchecked: [],
    limits: [],
    dotsLocated: 0,
    frames: [],
  },
};

/** Above the largest frame that vision takes, even as an uncompressed 16-bit colour TIFF. */
const MAX_PICTURE_BYTES = 2 ** 30;

/** Read once, so that what is kept is what was examined. A path that cannot be read is left for vision to explain. */
async function inMemory(picture: Picture): Promise<Picture> {
  if (typeof picture !== 'string') return picture;
  try {
    const file = await stat(picture);
    return file.isFile() && file.size <= MAX_PICTURE_BYTES ? await readFile(picture) : picture;
  } catch {
    return picture;
  }
}

export async function examine(context: Context, module: Module, given: Pictures): Promise<Examined> {
  const pictures: Pictures = {};
  for (const pattern of PATTERNS) {
    const picture = given[pattern];
    if (picture !== undefined) pictures[pattern] = await inMemory(picture);
  }
  if (Object.keys(pictures).length === 0) throw new InputError(`Give a picture of any of ${PATTERNS.join(', ')}.`);
  const { geometry, polarity } = module;
  const vision = await context.vision();
  return { pictures, examination: await vision.examine({ geometry, polarity }, pictures) };
}

function bytesOf({ pictures, examination }: Examined): PictureBytes {
  const bytes: PictureBytes = {};
  for (const pattern of PATTERNS) {
    const picture = pictures[pattern];
    if (typeof picture === 'object') bytes[pattern] = picture;
    else if (picture !== undefined && examination.retake.length === 0) {
      throw new InputError(`${picture} could not be read for the record. Check the file and add the unit again.`);
    }
  }
  return bytes;
}

export async function keepPictures({ images }: Context, seen: Examined): Promise<UnitRecord['images']> {
  const kept: UnitRecord['images'] = {};
  for (const [pattern, bytes] of Object.entries(bytesOf(seen))) kept[pattern as Pattern] = await images.put(bytes);
  return kept;
}

const sameSerial = (serial: string) => (unit: UnitRecord) => nameKey(unit.serial) === nameKey(serial);

export function refuseUnlessWanted(detail: LotDetail, serial: string): void {
  refuseIfFrozen(detail);
  refuseIfHeld(detail);
  const { lot, size, units } = workingSample(detail);
  const twin = units.find(sameSerial(serial));
  if (twin && mayBePhotographedAgain(twin)) return;
  if (detail.sort?.units.some(sameSerial(serial))) {
    throw new InputError(`"${serial}" was inspected in the sort of this lot. Take another unit.`);
  }
  if (twin) {
    throw new InputError(`Serial "${twin.serial}" is already in the sample of lot "${lot.lot}". Take another unit.`);
  }
  if (units.length >= size) {
    if (isSorting(detail))
      throw new InputError(`Every unit of lot "${lot.lot}" has been inspected. A manager can now sign it.`);
    throw new InputError(`The sample of lot "${lot.lot}" is complete at ${size}. No more units are needed.`);
  }
}

export function unitToWipe(detail: LotDetail, unitId: string): Unit {
  refuseIfFrozen(detail);
  refuseIfHeld(detail);
  const { units, module } = workingSample(detail);
  const unit = units.find(({ id }) => id === unitId);
  if (unit && mayBeWiped(unit, module.polarity)) return unit;
  throw new InputError(
    'A unit is wiped and retaken once, before any review decision, and only for a mark that could be loose dust.',
  );
}

const sameAttempt = (one: Pick<UnitRecord, 'serial' | 'images'>) => (other: UnitRecord) =>
  sameSerial(one.serial)(other) && isDeepStrictEqual(one.images, other.images);

type Finished = Omit<UnitRecord, 'position'>;

/** A file stands for one unit. A voided unit's files are free again, since its label may have been wrong. */
function borrowedFrom(detail: LotDetail, { serial, images }: Finished): Unit | undefined {
  const hashes = Object.values(images);
  const all = [...detail.units, ...detail.retakes, ...(detail.sort?.units ?? []), ...(detail.sort?.retakes ?? [])];
  const shares = (other: Unit) => Object.values(other.images).some((each) => hashes.includes(each));
  const counts = (other: Unit) => all.some((each) => each.position !== null && sameSerial(other.serial)(each));
  return all.find(
    (other) => shares(other) && other.result.verdict !== 'retake' && !sameSerial(serial)(other) && counts(other),
  );
}

/** The result as this lot can take it: never on another unit's pictures, and never milder than its earlier ones. */
function resultIn(detail: LotDetail, unit: Finished, earlier: Unit | undefined): UnitRecord['result'] {
  const { result, serial, images } = unit;
  if (result.verdict === 'retake') return result;
  const owner = borrowedFrom(detail, unit);
  if (owner) {
    const retake = [`A picture is the same file as one of "${owner.serial}". Photograph this unit itself.`];
    return judgeExamination(detail.module, { ...NOTHING_SEEN.examination, retake }, detail.judging);
  }
  if (!earlier) return result;
  // A module that the bench finds dead has no pictures, and needs none.
  if (!result.wipe && result.bench?.bus !== 'failed' && !fillsGap(earlier, Object.keys(images))) {
    throw new InputError(`New pictures of "${serial}" must hold every pattern that it had, and one that it lacked.`);
  }
  return { ...result, carried: carriedOver(earlier, result) };
}

/** Gives a finished unit its place in the lot as it stands, or throws if it has none. */
export function placeUnit(
  standing: LotDetail,
  { attempts }: LotRecord,
  unit: Finished,
  wipedUnitId = unit.result.wipe?.earlierId,
): BenchEntry | undefined {
  const current = workingSample(standing);
  if (wipedUnitId) unitToWipe(standing, wipedUnitId);
  else refuseUnlessWanted(standing, unit.serial);
  const earlier = current.units.find(sameSerial(unit.serial));
  const result = resultIn(standing, unit, earlier);
  const retake = result.verdict === 'retake';
  // Resuming over the same bad pictures is no new attempt.
  if (retake && current.retakes.some(sameAttempt(unit))) return undefined;
  // A voided row keeps its stored place; the gap closes when the lot is read.
  const placed = attempts.filter((attempt) => attempt.position !== null);
  const place = {
    // New pictures of a unit in the sample inherit its place when the lot is read.
    position: retake || earlier ? null : placed.length + 1,
    ...(isSorting(standing) && { sorted: true as const }),
  };
  return { kind: 'unit', unit: { ...unit, result, ...place }, afterVoid: placed.some(sameSerial(unit.serial)) };
}

/** What only the database can tell before a unit joins a lot. Gives the unit, flagged if its files are another lot's. */
export async function vetted<T extends Pick<UnitRecord, 'lotId' | 'simulated' | 'result' | 'images'>>(
  context: Context,
  unit: T,
) {
  await refuseIfOutdated(context, await showLot(context, unit.lotId));
  const seenIn = unit.simulated ? [] : await context.store.sightings(unit.lotId, Object.values(unit.images));
  return seenIn.length > 0 ? { ...unit, result: { ...unit.result, seenIn } } : unit;
}

/** Resolves once the record and its pictures are durable: in the database, or on the bench if that is out of reach. */
export async function storeUnit(
  context: Context,
  detail: LotDetail,
  serial: string,
  seen: Examined,
  result: UnitRecord['result'] = judgeExamination(detail.module, seen.examination, detail.judging),
  wipedUnitId?: string,
): Promise<Unit> {
  const { id: lotId, simulated } = detail.lot;
  const desk = benchDesk(context);
  const pictures = bytesOf(seen);
  const hashes = Object.entries(pictures).map(([pattern, bytes]) => [pattern, hash('sha256', bytes)] as const);
  const images: UnitRecord['images'] = Object.fromEntries(hashes);
  const frames = seen.examination.frames.flatMap((frame) => {
    const imageHash = images[frame.pattern];
    return imageHash ? [{ ...frame, imageHash }] : [];
  });
  let finished = { id: randomUUID(), lotId, serial, simulated, result, frames, images };
  await desk.unlessUnreachable(async () => void (finished = await vetted(context, finished)));
  const after = await desk.amend(lotId, {
    pictures,
    decide: (standing, inspectedAt, record) =>
      placeUnit(standing, record, { ...finished, inspectedAt, manualOutcomes: [], decisions: [] }, wipedUnitId),
  });
  const { units, retakes } = workingSample(after);
  const unit = units.find(({ id }) => id === finished.id) ?? retakes.findLast(sameAttempt(finished));
  if (!unit) throw new Error(`Unit ${serial} is missing from the record that it was added to.`);
  return unit;
}

export async function addUnit(context: Context, lotId: string, given: string, pictures: Pictures): Promise<Unit> {
  const serial = checked(serialSchema, given);
  const detail = await benchDesk(context).lot(lotId);
  refuseUnlessWanted(detail, serial);
  return storeUnit(context, detail, serial, await examine(context, detail.module, pictures));
}
