import type { Module } from '../../../src-shared/catalog/module.ts';
import { judgeExamination } from '../../../src-shared/criteria/judge.ts';
import { InputError } from '../../../src-shared/errors.ts';
import { PATTERN_ORDER, type BenchFacts } from '../../../src-shared/records/bench.ts';
import type { Judging } from '../../../src-shared/records/judging.ts';
import type { Examination } from '../../../src-shared/records/examination.ts';
import type { Lot } from '../../../src-shared/records/lot.ts';
import { checked, serialSchema } from '../../../src-shared/records/requests.ts';
import type { Unit, UnitRecord } from '../../../src-shared/records/unit.ts';
import { setDustAside } from '../../../src-shared/setup/dust.ts';
import type { OpenExamination } from '../../vision/vision.ts';
import { NOTHING_SEEN, refuseUnlessWanted, storeUnit, type Examined } from '../add-unit.ts';
import type { Context } from '../context.ts';
import { dustSubject } from '../setup/dust-subject.ts';
import { benchDesk } from '../outbox/desk.ts';
import { refuseIfOutdated } from '../replan.ts';
import type { Bench, RunOptions } from './bench.ts';
import { measureMotion } from './burst.ts';
import { powerUpAndTestBus } from './bus-check.ts';
import { busFailure, currentDoubts } from './electrical.ts';
import type { BusTest } from './fixture.ts';
import { photographPatterns } from './photograph.ts';
import { reseat } from './prompts.ts';

export interface Run {
  module: Module;
  serial: string;
  bench: Bench;
  options: RunOptions;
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

/** Everything that needs the module powered. */
async function drive(run: Run, examination: OpenExamination) {
  // A retake replaces the first result, so it is timed too: wiping must not clear slow or flickering glass.
  const { module, serial, bench, options, withBurst = run.revise !== undefined && run.judging.burstUnits > 0 } = run;
  const { fixture } = bench;
  try {
    const bus: BusTest = fixture
      ? await powerUpAndTestBus(module, serial, { ...bench, fixture }, options)
      : { outcome: 'untested' };
    if (bus.outcome === 'failed') return { bus, pictures: {}, patternsMs: 0, supplyCurrentMa: null, motion: {} };
    const taken = await photographPatterns(module, bench, options, (...frame) => examination.add(...frame));
    const supplyCurrentMa = (await fixture?.supplyCurrentMa()) ?? null;
    return { bus, ...taken, supplyCurrentMa, motion: withBurst ? await measureMotion(module, bench, options) : {} };
  } catch (error) {
    // The first fault is the one to report. A bridge out of reach powers the module down by itself.
    await fixture?.powerDown().catch(() => undefined);
    throw error;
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
  const { module, bench, options, judging } = run;
  // Read first, so that a finished unit needs nothing more from the database.
  const dustMaps = await dustMapsFor(context, run);
  const vision = await context.vision();
  const open = vision.begin({ geometry: module.geometry, polarity: module.polarity });
  try {
    const { bus, pictures, patternsMs, supplyCurrentMa, motion } = await drive(run, open);
    // A bridge that was reset during the last pattern fails here, before its frame can be believed.
    await bench.fixture?.powerDown();
    const facts: BenchFacts = { description: bench.description, bus: bus.outcome, supplyCurrentMa, patternsMs };
    if (bus.outcome === 'failed') {
      const result = { ...busFailure(module, bus.fault, judging.guardBand), bench: { ...facts, busFault: bus.fault } };
      return { seen: NOTHING_SEEN, result };
    }
    const taken = PATTERN_ORDER.filter((pattern) => pattern in pictures);
    if (taken.length === 0) throw new InputError('Every pattern was skipped. Show at least one to inspect the unit.');
    options.onProgress?.({ step: 'analysis', taken });
    const { examination: dusted, setAside } = setDustAside(await open.finish(), module.polarity, dustMaps);
    if (setAside.length > 0) facts.setAside = setAside;
    const examination = run.revise?.(dusted) ?? dusted;
    const optics = examination.optics && { ...examination.optics, ...motion };
    const doubts = currentDoubts(module, supplyCurrentMa);
    const result = { ...judgeExamination(module, { ...examination, optics }, { ...judging, doubts }), bench: facts };
    return { seen: { pictures, examination }, result };
  } finally {
    open.abandon();
  }
}

export async function runUnit(
  context: Context,
  lotId: string,
  given: string,
  bench: Bench,
  options: RunOptions = {},
): Promise<Unit> {
  const serial = checked(serialSchema, given);
  const desk = benchDesk(context);
  const detail = await desk.lot(lotId);
  refuseWrongBench(detail.lot, bench.simulated);
  refuseUnlessWanted(detail, serial);
  await desk.unlessUnreachable(() => refuseIfOutdated(context, detail));
  const { module, judging, inspected } = detail;
  const run = { module, serial, bench, options, judging, withBurst: inspected < judging.burstUnits };
  await bench.handler?.seatUnit(serial);
  let { seen, result } = await inspectSeated(context, run);
  // Where the bus cannot be read back, a bad contact looks just like a dead module.
  if (result.bench?.bus === 'untested' && result.findings.some(({ kind }) => kind === 'no-display')) {
    await reseat(bench, serial, options, { kind: 'reseat', fault: 'The module shows nothing' });
    ({ seen, result } = await inspectSeated(context, run));
  }
  options.signal?.throwIfAborted();
  return storeUnit(context, detail, serial, seen, result);
}
