import { expect, onTestFinished, test } from 'vitest';
import { filledStation, TASKS } from '../../benchmarks/scale/measure.js';
import { scratchFolder } from '../../support/station.js';

test("the scale benchmark's copied lots read as real ones", async () => {
  const store = await filledStation({ dataFolder: scratchFolder() }, 400);
  onTestFinished(() => store.station.close());
  expect((await TASKS['Lot list'](store)).lots).toHaveLength(7);
  expect((await TASKS['Lot page'](store, 0)).units).toHaveLength(80);
  expect((await TASKS['Review queue'](store)).units).toHaveLength(10);
  expect(await TASKS['Saving a unit'](store, 0)).toMatchObject({ position: 1 });
  expect(await TASKS["A year's scorecard"](store)).toMatchObject({ inspected: 320, defectives: 4 });
});
