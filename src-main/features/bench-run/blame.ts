import type { BenchPrompt, ModuleFault } from '../../../src-shared/bench/bench.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { coded, msg, stored, type Sentence } from '../../../src-shared/messages/index.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Bench, RunOptions } from '../../ports/bench.ts';
import type { BusTest, Fixture } from '../../ports/fixture.ts';
import { reseat } from './prompts.ts';

/** `fault` is short enough to quote in a verdict: "DB3 is stuck low". */
export interface Fault {
  code: ModuleFault;
  fault: Sentence;
}

const FAULTS_THROWN = {
  'module-absent': msg('run.absent'),
  'module-busy': msg('run.stuck'),
  'over-current': msg('run.overCurrent'),
} as const;

const isOfModule = (code: string): code is keyof typeof FAULTS_THROWN => code in FAULTS_THROWN;

export interface Trial {
  module: Module;
  serial: string;
  bench: Bench;
  options: RunOptions;
  /** Hears of each failed try that does not become the verdict. */
  onFault?: (fault: Fault) => Promise<void>;
}

export const faultMessage = ({ code, fault }: Fault): Sentence =>
  code === 'bus-failed' ? msg('run.busFailed', { fault }) : fault;

/** Powers up, tests the bus and does the work. A fault that could be the module's is given, and any other thrown. */
async function attempt<T>(
  { module, options }: Trial,
  fixture: Fixture,
  work: (bus: BusTest['outcome']) => Promise<T>,
): Promise<{ done: T } | Fault> {
  try {
    options.signal?.throwIfAborted();
    options.onProgress?.({ step: 'power-up', taken: [] });
    await fixture.powerUp(module);
    options.onProgress?.({ step: 'bus-test', taken: [] });
    const bus = await fixture.testBus();
    if (bus.outcome === 'failed') return { code: 'bus-failed', fault: stored(bus, 'fault') };
    return { done: await work(bus.outcome) };
  } catch (error) {
    if (!(error instanceof BenchError && isOfModule(error.code))) throw error;
    return { code: error.code, fault: FAULTS_THROWN[error.code] };
  }
}

/** A fault stands against the module only if it survives reseating, and a known good unit passes in between. */
export async function runOrBlame<T>(
  trial: Trial,
  fixture: Fixture,
  work: (bus: BusTest['outcome']) => Promise<T>,
): Promise<{ done: T } | Fault> {
  const { bench, serial, options, onFault } = trial;
  const seat = (prompt: BenchPrompt) => reseat(bench, serial, options, prompt);
  for (const kind of ['reseat', 'seat-known-good'] as const) {
    const tried = await attempt(trial, fixture, work);
    if ('done' in tried) return tried;
    await onFault?.(tried);
    await seat({ kind, ...coded('fault', faultMessage(tried)) });
  }
  // With all dots on, since some shorts show only under drive.
  const knownGood = await attempt(trial, fixture, () => fixture.show('on').then(() => fixture.supplyCurrentMa()));
  if (!('done' in knownGood)) {
    throw new BenchError('fixture-faulty', msg('run.knownGoodFails', { fault: knownGood.fault }));
  }
  await seat({ kind: 'seat-unit-again' });
  return attempt(trial, fixture, work);
}
