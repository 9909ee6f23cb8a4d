import { expect, it, onTestFinished } from 'vitest';
import { openStation } from '../../../../src-main/station/station.ts';
import { scratchFolder } from '../../../support/station.js';

it('finds the defects of the example lot in its pictures, apart from any real lot', async () => {
  const station = await openStation({ dataFolder: scratchFolder() });
  onTestFinished(() => station.close());
  const abort = new AbortController();
  const begun = await station.bench.createExampleLot({
    signal: abort.signal,
    onProgress: ({ unit }) => unit && abort.abort(),
  });
  expect(begun.inspected).toBe(1);
  const real = await station.lots.receive(begun.lot);

  const example = await station.bench.createExampleLot();
  expect(example).toMatchObject({ lot: { id: begun.lot.id }, simulated: true, verdict: 'reject', openChecks: [] });
  expect(example.units.map(({ verdict, result }) => [verdict, ...result.findings.map(({ kind }) => kind)])).toEqual([
    ['accept'],
    ['reject', 'spot'],
    ['accept'],
    ['reject', 'open-segment'],
    ['accept', 'spot'],
    ['reject', 'line'],
  ]);
  expect(example.units.every((unit) => unit.simulated)).toBe(true);
  expect(await station.lots.find(begun.lot.lot)).toMatchObject({ id: real.lot.id, simulated: false, inspected: 0 });
});
