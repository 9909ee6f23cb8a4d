import { msg, type Message } from '../messages/index.ts';
import { isFunctional, type Observation } from '../panel/finding.ts';
import type { BenchRecord, KnownUnitStanding, Reading } from './bench-setup.ts';
import { markMessage, twinOf } from './marks.ts';

const SHIFT_MS = 8 * 3600 * 1000;
/** Smaller marks lie near the limit of detection, and may come and go on a sound bench. */
const SURE_MM = 0.12;
/** The least drift that fails a check, where the two intervals together are narrower. */
const DRIFT = { mm: 0.03, share: 0.1 };

const isSure = ({ kind, lengthMm }: Observation) => isFunctional(kind) || lengthMm >= SURE_MM;

function drifted(was: Observation, now: Observation): boolean {
  const intervalsMm = (was.lengthUncertaintyMm ?? 0) + (now.lengthUncertaintyMm ?? 0);
  return Math.abs(now.lengthMm - was.lengthMm) > Math.max(DRIFT.mm, DRIFT.share * was.lengthMm, intervalsMm);
}

export function differencesFrom(registered: Reading, now: Reading): Message[] {
  const lostOrChanged = registered.findings.filter(isSure).flatMap((mark) => {
    const twin = twinOf(mark, now.findings);
    if (!twin) return [msg('knownUnit.lost', { mark: markMessage(mark) })];
    return drifted(mark, twin)
      ? [msg('knownUnit.drifted', { mark: markMessage(mark), lengthMm: twin.lengthMm.toFixed(2) })]
      : [];
  });
  const added = now.findings.filter((mark) => isSure(mark) && !twinOf(mark, registered.findings));
  return [
    ...(now.verdict === registered.verdict
      ? []
      : [msg('knownUnit.verdict', { now: now.verdict, registered: registered.verdict })]),
    ...lostOrChanged,
    ...added.map((mark) => msg('knownUnit.added', { mark: markMessage(mark) })),
  ];
}

/** `latest` is the newest registration or check. A failure stands until a check passes or a unit is registered. */
export function standingOf(
  latest: BenchRecord<'known-unit' | 'known-unit-check'> | undefined,
  setUp: string,
  now: Date,
): KnownUnitStanding {
  if (!latest) return { state: 'unregistered' };
  const { at, who, body, kind } = latest;
  const { serial, differences, differencesCoded } = body;
  // A registration compares with nothing, so it proves nothing.
  if (kind === 'known-unit') return { state: 'due', serial };
  const fresh = body.setUp === setUp && now.getTime() - Date.parse(at) < SHIFT_MS;
  return {
    state: differences.length > 0 ? 'failed' : fresh ? 'passed' : 'due',
    serial,
    last: { at, who, differences, differencesCoded },
  };
}
