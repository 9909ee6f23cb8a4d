import { expect, test } from 'vitest';
import { fuzz, TARGETS } from '../../benchmarks/fuzz/targets.js';
import { scratchFolder } from '../../support/station.js';

test.each(Object.keys(TARGETS))('damaged %s are read or refused, and never crash the reader', async (name) => {
  const { read, refused } = await fuzz(name, { runs: 30, seed: 1, folder: scratchFolder() });
  expect(read).toBeGreaterThan(0);
  // A bad frame is dropped in silence.
  if (!name.endsWith('Frames')) expect(refused).toBeGreaterThan(0);
});
