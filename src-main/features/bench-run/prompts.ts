import type { BenchPrompt } from '../../../src-shared/bench/bench.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Bench, RunOptions } from '../../ports/bench.ts';

const unattended = (prompt: BenchPrompt) =>
  new BenchError(
    'needs-inspector',
    'fault' in prompt
      ? `${prompt.fault}. The module is not blamed until it has been reseated and a known good unit has passed. ` +
          'Run it again from the bench screen, with a known good unit at hand.'
      : 'This run needs an inspector to follow its prompts. Run the unit from the bench screen.',
  );

/** Whether the inspector did it. */
export async function askInspector({ ask, signal }: RunOptions, prompt: BenchPrompt): Promise<boolean> {
  if (!ask) throw unattended(prompt);
  const answer = await ask(prompt);
  signal?.throwIfAborted();
  return answer === 'done';
}

/** Modules are only ever changed with the power off. */
export async function reseat(bench: Bench, serial: string, options: RunOptions, prompt: BenchPrompt): Promise<void> {
  const { fixture, handler } = bench;
  await fixture?.powerDown();
  if (handler) await (prompt.kind === 'seat-known-good' ? handler.seatKnownGood() : handler.seatUnit(serial));
  else if (!(await askInspector(options, prompt))) throw unattended(prompt);
}
