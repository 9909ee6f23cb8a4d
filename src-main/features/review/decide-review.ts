import { decisionSchema, type DecisionEntry } from '../../../src-shared/lot/requests.ts';
import { doubtfulClasses } from '../../../src-shared/lot/unit-standing.ts';
import { withUntestedNote } from '../../../src-shared/lot/untested.ts';
import { unitInSample } from '../../../src-shared/lot/working-sample.ts';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { ReviewNeeds } from './needs.ts';

export async function decideReview({ records }: ReviewNeeds, unitId: string, input: DecisionEntry) {
  const { verdict, defectClass: given, who, why } = checked(decisionSchema, input);
  return records.amend(await records.lotIdOfUnit(unitId), (detail, at) => {
    const [unit, { plan }] = [unitInSample(detail, unitId), detail];
    if (doubtfulClasses(unit.result).length === 0) {
      throw new InputError(msg('amend.certain', { serial: unit.serial, verdict: unit.result.verdict }));
    }
    const classes = plan.classes.map(({ name }) => name);
    const defectClass = verdict === 'accept' ? null : classes.find((name) => name === given);
    if (defectClass === undefined) throw new InputError(msg('amend.defectClass', { classes }));
    const reason = verdict === 'accept' ? withUntestedNote(unit, why) : { why };
    return { kind: 'decision', unitId, decision: { verdict, defectClass, who, ...reason, at } };
  });
}
