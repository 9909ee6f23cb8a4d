import type { Module } from '../../../src-shared/catalog/module.ts';
import type { BenchPrompt } from '../../../src-shared/records/bench.ts';
import { BenchError } from './bench-error.ts';
import type { Bench, RunOptions } from './bench.ts';
import type { BusTest, Fixture } from './fixture.ts';
import { reseat } from './prompts.ts';

/** Leaves the unit powered. A failure stands only if it survives reseating and a known good unit passes. */
export async function powerUpAndTestBus(
  module: Module,
  serial: string,
  bench: Bench & { fixture: Fixture },
  options: RunOptions,
): Promise<BusTest> {
  async function test(after?: BenchPrompt): Promise<BusTest> {
    if (after) await reseat(bench, serial, options, after);
    options.signal?.throwIfAborted();
    options.onProgress?.({ step: 'power-up', taken: [] });
    await bench.fixture.powerUp(module);
    options.onProgress?.({ step: 'bus-test', taken: [] });
    return bench.fixture.testBus();
  }
  const failure = (fault: string) => `The bus test failed: ${fault}`;

  const first = await test();
  if (first.outcome !== 'failed') return first;
  const reseated = await test({ kind: 'reseat', fault: failure(first.fault) });
  if (reseated.outcome !== 'failed') return reseated;
  const knownGood = await test({ kind: 'seat-known-good', fault: failure(reseated.fault) });
  if (knownGood.outcome === 'failed') {
    throw new BenchError(
      'fixture-faulty',
      `The known good unit fails the bus test too: ${knownGood.fault}. Check that line's wire and socket contact.`,
    );
  }
  return test({ kind: 'seat-unit-again' });
}
