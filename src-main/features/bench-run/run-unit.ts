import { PATTERN_ORDER, type BenchFacts, type FailedAttemptCode } from '../../../src-shared/bench/bench.ts';
import { setDustAside } from '../../../src-shared/bench/dust.ts';
import { busFailure, currentDoubts } from '../../../src-shared/bench/electrical.ts';
import { judgeExamination } from '../../../src-shared/criteria/judge.ts';
import type { Judging } from '../../../src-shared/criteria/judging.ts';
import type { Lot } from '../../../src-shared/lot/lot.ts';
import { isSorting } from '../../../src-shared/lot/sort.ts';
import type { Unit, UnitRecord } from '../../../src-shared/lot/unit.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Examination } from '../../../src-shared/panel/examination.ts';
import { checked, serialSchema } from '../../../src-shared/text/entries.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Bench, RunOptions } from '../../ports/bench.ts';
import type { Vision } from '../../ports/vision.ts';
import type { Context } from '../../station/context.ts';
import { refuseIfOutdated } from '../lots/replan.ts';
import { NOTHING_SEEN, refuseUnlessWanted, storeUnit, type Examined } from './add-unit.ts';
import { faultInWords, runOrBlame, type Fault, type Trial } from './blame.ts';
import { measureMotion } from './burst.ts';
import { dustSubject } from './dust-subject.ts';
import { photographPatterns } from './photograph.ts';
import { reseat } from './prompts.ts';
import { benchDesk } from './service.ts';

export interface Run extends Trial {
  judging: Judging;
  withBurst?: boolean;
  ignoreDustMap?: boolean;
  /** The last word on what was seen, before it is judged. */
  revise?: (examination: Examination) => Examination;
}

export function refuseWrongBench({ lot, simulated }: Lot, benchSimulated: boolean): void {
  if (simulated === benchSimulated) return;
  throw new InputError(
    simulated
      ? `Lot "${lot}" is simulated, so real modules cannot join it. Receive them as a lot of their own.`
      : `Lot "${lot}" is real, so the virtual bench cannot add units to it. Set up a bench, or receive a simulated lot.`,
  );
}

/** Photographs the powered module, and hands each frame to vision as it is taken. */
async function photograph(vision: Vision, run: Run, bus: BenchFacts['bus']) {
  // A retake replaces the first result, so it is timed too: wiping must not clear slow or flickering glass.
  const { module, bench, options, withBurst = run.revise !== undefined && run.judging.burstUnits > 0 } = run;
  const open = vision.begin({ geometry: module.geometry, polarity: module.polarity });
  try {
    const { pictures, patternsMs } = await photographPatterns(module, bench, options, (...frame) => open.add(...frame));
    const supplyCurrentMa = (await bench.fixture?.supplyCurrentMa()) ?? null;
    const motion = withBurst ? await measureMotion(module, bench, options) : {};
    // A bridge that was reset during the last pattern fails here, before its frame can be believed.
    await bench.fixture?.powerDown();
    const taken = PATTERN_ORDER.filter((pattern) => pattern in pictures);
    if (taken.length === 0) throw new InputError('Every pattern was skipped. Show at least one to inspect the unit.');
    options.onProgress?.({ step: 'analysis', taken });
    const facts: BenchFacts = { description: bench.description, bus, supplyCurrentMa, patternsMs };
    return { pictures, facts, motion, examination: await open.finish() };
  } finally {
    open.abandon();
  }
}

async function drive(vision: Vision, run: Run) {
  const { fixture } = run.bench;
  if (!fixture) return { done: await photograph(vision, run, 'untested') };
  try {
    return await runOrBlame(run, fixture, (bus) => photograph(vision, run, bus));
  } finally {
    // The first fault is the one to report. A bridge out of reach powers the module down by itself.
    await fixture.powerDown().catch(() => undefined);
  }
}

async function dustMapsFor(context: Context, { bench: { camera, simulated }, ignoreDustMap }: Run) {
  if (ignoreDustMap) return [];
  const read = () => context.store.benchRecords(['dust-map'], dustSubject(context, camera.description), simulated);
  const maps = await benchDesk(context).recall(`dust ${camera.description} ${String(simulated)}`, read);
  return maps.map(({ body }) => body);
}

/** Runs and judges the unit in the socket, and stores nothing. */
export async function inspectSeated(
  context: Context,
  run: Run,
): Promise<{ seen: Examined; result: UnitRecord['result'] }> {
  const { module, bench, judging } = run;
  // Read first, so that a finished unit needs nothing more from the database.
  const dustMaps = await dustMapsFor(context, run);
  const driven = await drive(await context.vision(), run);
  if (!('done' in driven)) {
    const facts = { description: bench.description, bus: 'failed', supplyCurrentMa: null, patternsMs: 0 } as const;
    const result = busFailure(module, driven.fault, judging.guardBand);
    return { seen: NOTHING_SEEN, result: { ...result, bench: { ...facts, busFault: driven.fault } } };
  }
  const { pictures, facts, motion } = driven.done;
  const { examination: dusted, setAside } = setDustAside(driven.done.examination, module.polarity, dustMaps);
  if (setAside.length > 0) facts.setAside = setAside;
  const examination = run.revise?.(dusted) ?? dusted;
  const optics = examination.optics && { ...examination.optics, ...motion };
  const doubts = currentDoubts(module, facts.supplyCurrentMa);
  const result = { ...judgeExamination(module, { ...examination, optics }, { ...judging, doubts }), bench: facts };
  return { seen: { pictures, examination }, result };
}

/** Puts a try that gave no verdict on the lot's record. */
const attemptRecorder =
  (context: Context, lotId: string, serial: string, { who = '' }: RunOptions) =>
  async (code: FailedAttemptCode, why: string): Promise<void> => {
    await benchDesk(context).amend(lotId, {
      decide: (detail, at) => ({
        kind: 'event',
        event: { kind: 'failed-attempt', serial, code, why, who, at, ...(isSorting(detail) && { sorted: true }) },
      }),
    });
  };

/** `bench` may be opened here, so that a failure to open it is an attempt on record too. */
export async function runUnit(
  context: Context,
  lotId: string,
  given: string,
  source: Bench | (() => Promise<Bench>),
  options: RunOptions = {},
): Promise<Unit> {
  const serial = checked(serialSchema, given);
  const desk = benchDesk(context);
  const detail = await desk.lot(lotId);
  refuseUnlessWanted(detail, serial);
  await desk.unlessUnreachable(() => refuseIfOutdated(context, detail));
  const record = attemptRecorder(context, lotId, serial, options);
  const onFault = (fault: Fault) => record(fault.code, faultInWords(fault));
  try {
    const bench = typeof source === 'function' ? await source() : source;
    refuseWrongBench(detail.lot, bench.simulated);
    const { module, judging, inspected } = detail;
    const run = { module, serial, bench, options, judging, onFault, withBurst: inspected < judging.burstUnits };
    await bench.handler?.seatUnit(serial);
    let { seen, result } = await inspectSeated(context, run);
    // Where the bus cannot be read back, a bad contact looks just like a dead module.
    if (result.bench?.bus === 'untested' && result.findings.some(({ kind }) => kind === 'no-display')) {
      const fault = 'The module shows nothing';
      await onFault({ code: 'no-display', fault });
      await reseat(bench, serial, options, { kind: 'reseat', fault });
      ({ seen, result } = await inspectSeated(context, run));
    }
    options.signal?.throwIfAborted();
    return await storeUnit(context, detail, serial, seen, result);
  } catch (error) {
    if (options.signal?.aborted) await record('cancelled', 'The run was cancelled.');
    // A prompt that nobody followed adds nothing to the fault that led to it.
    else if (error instanceof BenchError && error.code !== 'needs-inspector') await record(error.code, error.message);
    throw error;
  }
}
