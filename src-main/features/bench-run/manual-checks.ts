import { manualChecks } from '../../../src-shared/criteria/manual-checks.ts';
import { judgeReadings } from '../../../src-shared/criteria/manual-readings.ts';
import { checksStamps } from '../../../src-shared/lot/manual-outcome.ts';
import { manualOutcomeSchema, type ManualOutcomeEntry } from '../../../src-shared/lot/requests.ts';
import { unitInSample } from '../../../src-shared/lot/working-sample.ts';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { BenchNeeds } from './needs.ts';

export async function recordManualChecks({ outbox, now }: BenchNeeds, unitId: string, input: ManualOutcomeEntry) {
  const { failed: failedIds, readings: entered, who, note, checksSeen } = checked(manualOutcomeSchema, input);
  const detail = await outbox.lot(await outbox.lotIdOfUnit(unitId));
  const [unit, { lot, module }] = [unitInSample(detail, unitId), detail];
  const checks = manualChecks(module);
  const readings = judgeReadings(module, unit.result, entered);
  const open = readings.find(({ failed }) => failed === null);
  if (open) throw new InputError(msg('reading.unruled', { title: open.title }));
  const exceeded = readings.filter(({ failed }) => failed).map(({ checkId }) => checkId);
  const failed = [...new Set([...failedIds, ...exceeded])].map((id) => {
    const check = checks.find((each) => each.id === id);
    if (check) return { id, title: check.title, clause: check.clause, defectClass: check.class };
    throw new InputError(msg('reading.unknownCheck', { id, ids: checks.map((each) => each.id) }));
  });
  const outcome = { failed, ...(readings.length > 0 && { readings }), note, who, at: now().toISOString() };
  return outbox.submit(lot.id, {
    kind: 'manual-outcome',
    unitId,
    outcome,
    checksSeen: checksSeen ?? checksStamps(unit),
  });
}
