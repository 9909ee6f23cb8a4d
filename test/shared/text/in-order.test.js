import { setImmediate as turn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { inOrder } from '../../../src-shared/text/in-order.ts';

it('keeps three at work and yields in order, up to a failure', async () => {
  let running = 0;
  let most = 0;
  async function work(turns) {
    most = Math.max(most, ++running);
    for (let index = 0; index < turns; index++) await turn();
    running--;
    if (turns === 0) throw new Error('Broken');
    return turns;
  }
  const results = [];
  const drain = async () => {
    for await (const [, result] of inOrder([5, 3, 1, 4, 0, 9], work)) results.push(result);
  };
  await expect(drain()).rejects.toThrow('Broken');
  expect({ results, most, running }).toEqual({ results: [5, 3, 1, 4], most: 3, running: 0 });
});
