import { z } from 'zod';
import { refuseIfFrozen } from '../../../src-shared/lot/closing-rules.ts';
import { eventsOfKind, type LotAction } from '../../../src-shared/lot/lot-events.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { rulingSchema } from '../../../src-shared/lot/requests.ts';
import { workingSample } from '../../../src-shared/lot/working-sample.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { signatureSchema, whoSchema, whySchema, type Signature } from '../../../src-shared/people/signature.ts';
import { MAX_LOT_SIZE } from '../../../src-shared/sampling/names.ts';
import { checked, noteSchema } from '../../../src-shared/text/entries.ts';
import type { LotRecords } from './lot-records.ts';

const cartonRule = `Units per carton must be a whole number from 1 to ${MAX_LOT_SIZE}.`;
const cartonSchema = z.int(cartonRule).min(1, cartonRule).max(MAX_LOT_SIZE, cartonRule);

/** Voids, pauses, rulings, the waiver, the carton size and stopping at Re. Asking for what already holds adds nothing to the record. */
export function lotEvents(records: LotRecords) {
  async function act(lotId: string, name: string, decide: (detail: LotDetail) => LotAction | false) {
    const who = checked(whoSchema, name);
    return records.amend(lotId, (detail, at) => {
      const action = decide(detail);
      return action ? { kind: 'event', event: { ...action, who, at } } : undefined;
    });
  }
  const reason = (why: string) => checked(whySchema, why);
  return {
    voidUnit: (lotId: string, unitId: string, { who, why }: Signature) =>
      act(lotId, who, (detail) => {
        refuseIfFrozen(detail);
        if (!workingSample(detail).units.some(({ id }) => id === unitId)) {
          throw new InputError('This unit is not in the sample, or is void already. Choose one that counts.');
        }
        return { kind: 'void', unitId, why: reason(why) };
      }),
    pause: (lotId: string, { who, why }: Signature) =>
      act(lotId, who, ({ course }) => !course.paused && { kind: 'pause', why: checked(noteSchema, why) }),
    resume: (lotId: string, who: string) =>
      act(lotId, who, ({ course }) => course.paused !== null && { kind: 'resume', why: '' }),
    setPacking: (lotId: string, who: string, given: number) =>
      act(lotId, who, ({ course }) => {
        const unitsPerCarton = checked(cartonSchema, given);
        return course.unitsPerCarton !== unitsPerCarton && { kind: 'packing', unitsPerCarton };
      }),
    /** `accept` lets the counts decide. A rejection stands until a manager rules again. */
    rule: (lotId: string, entry: z.input<typeof rulingSchema>) =>
      act(lotId, entry.who, (detail) => {
        const { verdict, why } = checked(rulingSchema, entry);
        refuseIfFrozen(detail);
        const { evidence } = detail;
        const ruling = { kind: 'ruling', verdict, why } as const;
        const serials = [...new Set(evidence.map(({ serial }) => serial))];
        if (evidence.length > 0) return { ...ruling, evidence: evidence.map(({ id }) => id), serials };
        const earlier = eventsOfKind(detail.course.events, 'ruling').at(-1);
        if (!earlier) throw new InputError('Nothing in this lot awaits a ruling.');
        return earlier.verdict !== verdict && { ...ruling, evidence: earlier.evidence, serials: earlier.serials };
      }),
    /** Failures that are on record still count. */
    async waiveManualChecks(lotId: string, input: Signature) {
      const by = checked(signatureSchema, input);
      return records.amend(lotId, ({ waiver }, at) => (waiver ? undefined : { kind: 'waiver', waiver: { ...by, at } }));
    },
    chooseAtRe: (lotId: string, stop: boolean, { who, why }: Signature) =>
      act(lotId, who, ({ verdict, course, inspected, plan }) => {
        if (verdict !== 'reject') throw new InputError('No class has reached Re. Go on with the sample, or pause it.');
        if (inspected >= plan.sampleSize) throw new InputError('The sample is complete, so there is nothing to stop.');
        return course.atRe?.stopped !== stop && { kind: stop ? 'stop' : 'go-on', why: reason(why) };
      }),
  };
}
