import { isFunctional, type Observation } from '../panel/finding.ts';
import type { BenchRecord, KnownUnitStanding, Reading } from './bench-setup.ts';
import { markInWords, twinOf } from './marks.ts';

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

export function differencesFrom(registered: Reading, now: Reading): string[] {
  const lostOrChanged = registered.findings.filter(isSure).flatMap((mark) => {
    const twin = twinOf(mark, now.findings);
    if (!twin) return [`Not found: ${markInWords(mark)}.`];
    return drifted(mark, twin) ? [`The ${markInWords(mark)} now measures ${twin.lengthMm.toFixed(2)} mm.`] : [];
  });
  const added = now.findings.filter((mark) => isSure(mark) && !twinOf(mark, registered.findings));
  return [
    ...(now.verdict === registered.verdict ? [] : [`The verdict is ${now.verdict}, not ${registered.verdict}.`]),
    ...lostOrChanged,
    ...added.map((mark) => `New: ${markInWords(mark)}.`),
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
  const { serial, differences } = body;
  // A registration compares with nothing, so it proves nothing.
  if (kind === 'known-unit') return { state: 'due', serial };
  const fresh = body.setUp === setUp && now.getTime() - Date.parse(at) < SHIFT_MS;
  return {
    state: differences.length > 0 ? 'failed' : fresh ? 'passed' : 'due',
    serial,
    last: { at, who, differences },
  };
}
