import { describe, expect, test } from 'vitest';
import { characterModule, graphicModule, rig } from './rig.js';

const WIRINGS = [
  ['parallel-8', characterModule, 'DB', [0, 1, 2, 3, 4, 5, 6, 7]],
  ['parallel-4', characterModule, 'DB', [4, 5, 6, 7]],
  ['parallel-8080', graphicModule, 'D', [0, 1, 2, 3, 4, 5, 6, 7]],
  ['parallel-6800', graphicModule, 'D', [0, 7]],
  ['spi', graphicModule, 'D', [6, 7]],
];

describe.each(WIRINGS)('on %s', (bus, module, prefix, lines) => {
  async function faultsWith(cases, inject) {
    const bench = await rig(module, { bus });
    const found = [];
    for (const each of cases) {
      bench.board.faults.mend();
      inject(bench, each);
      await bench.fixture.powerUp(module);
      found.push((await bench.fixture.testBus()).fault);
      await bench.fixture.powerDown();
    }
    return found;
  }

  test.each([
    [0, 'low'],
    [1, 'high or open'],
  ])('each wire stuck at %i is named', async (level, words) => {
    const found = await faultsWith(lines, ({ board }, line) => board.faults.stickDataLine(line, level));
    expect(found).toEqual(lines.map((line) => `${prefix}${line} is stuck ${words}`));
  });

  test('each pair of shorted wires is named', async () => {
    const pairs = lines.flatMap((a) => lines.filter((b) => b > a).map((b) => [a, b]));
    const found = await faultsWith(pairs, ({ board }, [a, b]) => board.faults.shortDataLines(a, b));
    expect(found).toEqual(pairs.map(([a, b]) => `${prefix}${a} and ${prefix}${b} are shorted together`));
  });

  // The bridge's own pins look good here, and the fault changes the instructions as well as the data.
  if (bus === 'spi') return;
  test('each line that is open at the chip is named from RAM', async () => {
    const found = await faultsWith(lines, ({ model }, line) => (model.faults.stuckLine = { line, level: 1 }));
    expect(found).toEqual(lines.map((line) => expect.stringContaining(`${prefix}${line} is stuck high or open`)));
  });
});

test('no pattern is sent over a shorted bus', async () => {
  const { board, fixture } = await rig(graphicModule);
  board.faults.shortDataLines(2, 3);
  await fixture.powerUp(graphicModule);
  await expect(fixture.show('on')).rejects.toMatchObject({ code: 'fixture-faulty' });
  expect(board.pins.supplyV).toBe(0);
});
