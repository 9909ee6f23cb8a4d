import type { BenchPrompt } from '../../../src-shared/bench/bench.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { msg, stored } from '../../../src-shared/messages/index.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Bench, Handling, RunOptions } from '../../ports/bench.ts';

const unattended = (prompt: BenchPrompt) =>
  new BenchError(
    'needs-inspector',
    'fault' in prompt ? msg('run.notBlamed', { fault: stored(prompt, 'fault') }) : msg('run.needsInspector'),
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

/** Work on the bench that belongs to no lot. */
export interface Job {
  module: Module;
  bench: Bench;
  options: RunOptions;
}

/** Has a unit put in the socket, by the inspector or by the virtual bench's handler. */
export async function seat({ bench, options }: Job, serial: string, handling: Handling, prompt: BenchPrompt) {
  if (bench.handler) await bench.handler.seatUnit(serial, handling);
  else await askInspector(options, prompt);
}
