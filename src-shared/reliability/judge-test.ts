import { twinOf } from '../bench/marks.ts';
import type { JudgedFinding } from '../criteria/result.ts';
import {
  HOUR_MS,
  hoursBetween,
  type Inspection,
  type Recorded,
  type Sheet,
  type Step,
  type StressTest,
  type TestCheck,
  type TestEntry,
} from './stress-test.ts';

/** Within this share, two readings of contrast under one rig are taken to be alike, as with a limit sample. */
const CONTRAST_SHARE = 0.1;
/** Frames of one rig agree in scale more closely than this. */
const SAME_RIG_SCALE = 0.1;

/** Fine enough for any meter, and coarse enough that 1.1 times a value is not over 1.1. */
const rounded = (value: number) => Math.round(value * 1e6) / 1e6;

const counts = ({ outcome }: JudgedFinding) => outcome !== 'neglected';

/** What the criteria count now, and did not count at that place before. */
function newFindings(before: Inspection, after: Inspection): JudgedFinding[] {
  const alike = ({ outcome }: JudgedFinding) =>
    before.result.findings.filter((old) => (outcome === 'allowed' ? counts(old) : old.outcome === outcome));
  return after.result.findings.filter((finding) => counts(finding) && !twinOf(finding, alike(finding)));
}

function sameRig({ result: one }: Inspection, { result: other }: Inspection): boolean {
  if (!one.gauge || !other.gauge || !one.optics?.background !== !other.optics?.background) return false;
  return Math.abs(one.gauge.mmPerPixel / other.gauge.mmPerPixel - 1) <= SAME_RIG_SCALE;
}

function contrastCheck(limit: number, before: Inspection, after: Inspection): TestCheck {
  const [initial, final] = [before.result.optics?.contrastRatio, after.result.optics?.contrastRatio];
  if (!initial || final === undefined) return { check: 'contrast', outcome: 'doubtful', limit };
  const value = rounded(final / initial);
  const clear = sameRig(before, after) && Math.abs(value / limit - 1) > CONTRAST_SHARE;
  return { check: 'contrast', outcome: clear ? (value > limit ? 'met' : 'failed') : 'doubtful', value, limit };
}

/** The error of an uncalibrated sensor cancels in a ratio, but only if it took both readings. */
function currentCheck(limit: number, { current: initial }: Inspection, { current: final }: Inspection): TestCheck {
  if (!initial || !final) return { check: 'current', outcome: 'doubtful', limit };
  const value = rounded(final.valueMa / initial.valueMa);
  const outcome = initial.by !== final.by ? 'doubtful' : value <= limit ? 'met' : 'failed';
  return { check: 'current', outcome, value, limit };
}

function compare(sheet: Sheet, before: Inspection, after: Inspection) {
  const found = newFindings(before, after);
  const { verdict } = after.result;
  const exceeds = found.some(({ outcome }) => outcome === 'exceeds');
  const checks: TestCheck[] = [
    { check: 'criteria', outcome: verdict === 'accept' ? 'met' : verdict === 'reject' ? 'failed' : 'doubtful' },
    { check: 'new-defects', outcome: exceeds ? 'failed' : found.length > 0 ? 'doubtful' : 'met', value: found.length },
  ];
  if (sheet.contrastAboveInitial) checks.push(contrastCheck(sheet.contrastAboveInitial, before, after));
  if (sheet.currentAtMostInitial) checks.push(currentCheck(sheet.currentAtMostInitial, before, after));
  return { checks, newFindings: found };
}

/** A camera cannot see a leak or a loose seal, so only a person's conclusion completes a pass. */
function verdictOf({ checks, conclusion, abandon }: Omit<StressTest, 'verdict'>): StressTest['verdict'] {
  if (checks.some(({ outcome }) => outcome === 'failed') || conclusion?.passed === false) return 'fail';
  if (abandon) return 'abandoned';
  return conclusion ? 'pass' : 'pending';
}

function judgeTest(sheet: Sheet, start: Recorded<'start'>, entries: TestEntry[]): StressTest {
  const step = <Kind extends Step['kind']>(kind: Kind) =>
    entries.find((entry): entry is Recorded<Kind> => entry.testNumber === start.testNumber && entry.kind === kind);
  const listed = sheet.tests.find(({ name }) => name === start.name);
  if (!listed) throw new Error(`The lot's datasheet has no test "${start.name}".`);
  const recoveryHours = listed.recoveryHours ?? sheet.recoveryHours ?? 0;
  const [before, stress, after] = [step('before'), step('stress'), step('after')];
  const steps = { before, stress, after, conclusion: step('conclusion'), abandon: step('abandon') };
  const compared = before && after ? compare(sheet, before, after) : { checks: [], newFindings: [] };
  if (stress && after && recoveryHours > 0) {
    const value = rounded(hoursBetween(stress.to, after.takenAt));
    const outcome = value >= recoveryHours ? 'met' : 'failed';
    compared.checks.unshift({ check: 'recovery', outcome, value, limit: recoveryHours });
  }
  const test = {
    ...{ number: start.testNumber, serial: start.serial, required: { ...listed, recoveryHours }, start },
    ...steps,
    ...compared,
    readyAt: stress && new Date(Date.parse(stress.to) + recoveryHours * HOUR_MS).toISOString(),
    next: steps.abandon
      ? null
      : ((['before', 'stress', 'after', 'conclusion'] as const).find((kind) => !steps[kind]) ?? null),
  };
  return { ...test, verdict: verdictOf(test) };
}

/** A lot's tests, oldest first, judged by the datasheet that the lot was received with. */
export const judgeTests = (sheet: Sheet | undefined, entries: TestEntry[]): StressTest[] =>
  sheet ? entries.filter((entry) => entry.kind === 'start').map((start) => judgeTest(sheet, start, entries)) : [];
