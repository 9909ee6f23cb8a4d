import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MANAGER, RECEIPT, scene, scriptedStation } from '../../../support/station.js';

test('a lot that is kept in memory through a sort equals the one read afresh, whichever station wrote', async () => {
  const station = await scriptedStation();
  const other = await scriptedStation(station.dataFolder);
  let lots = 0;
  const shows = fc.constantFrom('clean', 'clean', 'dead', 'doubtful', 'blurred', 'void');
  const steps = fc.array(fc.tuple(fc.constantFrom(station, station, station, other), shows), { minLength: 6 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    const receipt = { ...RECEIPT, supplier: `S${++lots}`, lotSize: 50, level: 'S-1' };
    const { lot } = await station.lots.receive(receipt, { override: MANAGER });
    await station.bench.addUnit(lot.id, 'first', scene('dead'));
    await station.lots.sign(lot.id, { ...MANAGER, disposition: 'sort' });
    for (const [at, [{ bench, lots }, name]] of sequence.entries()) {
      const [sorted] = (await lots.show(lot.id)).sort.units;
      if (name !== 'void') await bench.addUnit(lot.id, `U${at}`, scene(name));
      else if (sorted) await lots.voidUnit(lot.id, sorted.id, MANAGER);
      expect(await station.bench.outbox.lot(lot.id)).toEqual(await other.lots.show(lot.id));
    }
  });
  await fc.assert(property, { numRuns: 4 });
});
