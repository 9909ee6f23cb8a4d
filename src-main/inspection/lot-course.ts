import { z } from 'zod';
import { refuseIfFrozen } from '../../src-shared/closing/rules.ts';
import { inHand } from '../../src-shared/closing/sort.ts';
import { InputError } from '../../src-shared/errors.ts';
import type { LotAction } from '../../src-shared/records/lot-events.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { checked, noteSchema, waiverSchema } from '../../src-shared/records/requests.ts';
import { MAX_LOT_SIZE } from '../../src-shared/sampling/names.ts';
import type { Context } from './context.ts';
import { amendLot } from './lots.ts';

const cartonRule = `Units per carton must be a whole number from 1 to ${MAX_LOT_SIZE}.`;
const cartonSchema = z.int(cartonRule).min(1, cartonRule).max(MAX_LOT_SIZE, cartonRule);

interface Reasoned {
  who: string;
  why: string;
}

export function refuseIfHeld(detail: LotDetail): void {
  const { lot } = detail;
  const { paused, atRe } = inHand(detail).course;
  if (paused) throw new InputError(`Lot "${lot.lot}" was paused by ${paused.who}. Resume it on the bench screen.`);
  if (atRe?.stopped) {
    throw new InputError(
      `${atRe.who} stopped lot "${lot.lot}" at Re. A manager can go on with it on the bench screen.`,
    );
  }
}

function refuseVoid({ units, verdict }: LotDetail, unitId: string, byManager: boolean): void {
  const unit = units.find(({ id }) => id === unitId);
  if (!unit) throw new InputError('This unit is not in the sample, or is void already. Choose one that counts.');
  if (verdict === 'reject' && unit.verdict === 'reject' && !byManager) {
    throw new InputError(`The lot's rejection may rest on "${unit.serial}". Ask a manager to void it.`);
  }
}

/** Voids, pauses, the carton size and stopping at Re. Asking for what already holds adds nothing to the record. */
export function lotCourseDesk(context: Context) {
  async function act(lotId: string, name: string, decide: (detail: LotDetail) => LotAction | false) {
    const who = checked(waiverSchema.shape.who, name);
    return amendLot(context, lotId, (detail, at) => {
      const action = decide(detail);
      return action ? { kind: 'event', event: { ...action, who, at } } : undefined;
    });
  }
  const reason = (why: string) => checked(waiverSchema.shape.why, why);
  return {
    voidUnit: (lotId: string, unitId: string, { who, why }: Reasoned, { byManager = false } = {}) =>
      act(lotId, who, (detail) => {
        refuseIfFrozen(detail);
        refuseVoid(inHand(detail), unitId, byManager);
        return { kind: 'void', unitId, why: reason(why) };
      }),
    pause: (lotId: string, { who, why }: Reasoned) =>
      act(lotId, who, ({ course }) => !course.paused && { kind: 'pause', why: checked(noteSchema, why) }),
    resume: (lotId: string, who: string) =>
      act(lotId, who, ({ course }) => course.paused !== null && { kind: 'resume', why: '' }),
    setPacking: (lotId: string, who: string, given: number) =>
      act(lotId, who, ({ course }) => {
        const unitsPerCarton = checked(cartonSchema, given);
        return course.unitsPerCarton !== unitsPerCarton && { kind: 'packing', unitsPerCarton };
      }),
    chooseAtRe: (lotId: string, stop: boolean, { who, why }: Reasoned) =>
      act(lotId, who, ({ verdict, course, inspected, plan }) => {
        if (verdict !== 'reject') throw new InputError('No class has reached Re. Go on with the sample, or pause it.');
        if (inspected >= plan.sampleSize) throw new InputError('The sample is complete, so there is nothing to stop.');
        return course.atRe?.stopped !== stop && { kind: stop ? 'stop' : 'go-on', why: reason(why) };
      }),
  };
}

export type LotCourseDesk = ReturnType<typeof lotCourseDesk>;
