import { manualChecks } from '../../../src-shared/criteria/manual-checks.ts';
import { judgeReadings } from '../../../src-shared/criteria/manual-readings.ts';
import { refuseIfFrozen } from '../../../src-shared/lot/closing-rules.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { checksStamps, refuseIfStale } from '../../../src-shared/lot/manual-outcome.ts';
import {
  decisionSchema,
  manualOutcomeSchema,
  type DecisionEntry,
  type ManualOutcomeEntry,
} from '../../../src-shared/lot/requests.ts';
import { doubtfulClasses } from '../../../src-shared/lot/unit-standing.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { untestedNote } from '../../../src-shared/lot/untested.ts';
import { workingSample } from '../../../src-shared/lot/working-sample.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { signatureSchema, type Signature } from '../../../src-shared/people/signature.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { Context } from '../../station/context.ts';
import { amendLot } from '../lots/lot-records.ts';
import type { BenchEntry } from './outbox-files.ts';
import { benchDesk } from './service.ts';

async function lotIdOf(context: Context, unitId: string): Promise<string> {
  const lotId = await benchDesk(context).lotIdOfUnit(unitId);
  if (!lotId) throw new InputError("This data folder has no such unit. Choose one from a lot's sample.");
  return lotId;
}

function unitInSample(detail: LotDetail, unitId: string): Unit {
  refuseIfFrozen(detail);
  const unit = workingSample(detail).units.find(({ id }) => id === unitId);
  if (unit) return unit;
  throw new InputError('This attempt is a retake or void, and does not count. Add new pictures of the unit.');
}

export async function recordManualChecks(context: Context, unitId: string, input: ManualOutcomeEntry) {
  const { failed: failedIds, readings: entered, who, note, checksSeen } = checked(manualOutcomeSchema, input);
  function decide(detail: LotDetail, at: string): BenchEntry {
    const [unit, { module }] = [unitInSample(detail, unitId), detail];
    const checks = manualChecks(module);
    const readings = judgeReadings(module, unit.result, entered);
    const open = readings.find(({ failed }) => failed === null);
    if (open) throw new InputError(`The table leaves "${open.title}" to you. Say whether it passes or fails.`);
    const exceeded = readings.filter(({ failed }) => failed).map(({ checkId }) => checkId);
    const failed = [...new Set([...failedIds, ...exceeded])].map((id) => {
      const check = checks.find((each) => each.id === id);
      if (check) return { id, title: check.title, clause: check.clause, defectClass: check.class };
      throw new InputError(
        `There is no manual check "${id}". Choose from ${checks.map((each) => each.id).join(', ')}.`,
      );
    });
    const outcome = { failed, ...(readings.length > 0 && { readings }), note, who, at };
    const entry = { unitId, outcome, checksSeen: checksSeen ?? checksStamps(unit) };
    refuseIfStale(unit, entry);
    return { kind: 'manual-outcome', ...entry };
  }
  return benchDesk(context).amend(await lotIdOf(context, unitId), { decide });
}

export async function decideReview(context: Context, unitId: string, input: DecisionEntry) {
  const { verdict, defectClass: given, who, why } = checked(decisionSchema, input);
  return amendLot(context, await lotIdOf(context, unitId), (detail, at) => {
    const [unit, { plan }] = [unitInSample(detail, unitId), detail];
    if (doubtfulClasses(unit.result).length === 0) {
      throw new InputError(`"${unit.serial}" is ${unit.result.verdict} beyond doubt, so there is nothing to decide.`);
    }
    const classes = plan.classes.map(({ name }) => name);
    const defectClass = verdict === 'accept' ? null : classes.find((name) => name === given);
    if (defectClass === undefined) throw new InputError(`Give the class of the defect: ${classes.join(' or ')}.`);
    const reason = verdict === 'accept' ? untestedNote(unit) + why : why;
    return { kind: 'decision', unitId, decision: { verdict, defectClass, who, why: reason, at } };
  });
}

/** Failures that are on record still count. Waiving twice changes nothing. */
export async function waiveManualChecks(context: Context, lotId: string, input: Signature) {
  const { who, why } = checked(signatureSchema, input);
  return amendLot(context, lotId, ({ waiver }, at) =>
    waiver ? undefined : { kind: 'waiver', waiver: { who, why, at } },
  );
}
