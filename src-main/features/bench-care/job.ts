import type { BenchPrompt } from '../../../src-shared/bench/bench.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import type { Bench, Handling, RunOptions } from '../../ports/bench.ts';
import type { Context } from '../../station/context.ts';
import { askInspector } from '../bench-run/prompts.ts';
import { inspectSeated } from '../bench-run/run-unit.ts';
import { judgingFor } from '../judging/service.ts';

/** Work on the bench that belongs to no lot. */
export interface Job {
  module: Module;
  bench: Bench;
  options: RunOptions;
}

export const judgingOf = (context: Context, { module, bench }: Job) =>
  judgingFor(context, { part: module.part, simulated: bench.simulated });

/** Has a unit put in the socket, by the inspector or by the virtual bench's handler. */
export async function seat({ bench, options }: Job, serial: string, handling: Handling, prompt: BenchPrompt) {
  if (bench.handler) await bench.handler.seatUnit(serial, handling);
  else await askInspector(options, prompt);
}

/** Seats a unit and judges it as a lot would, storing nothing. */
export async function inspectAgain(context: Context, job: Job, serial: string, handling: Handling) {
  await seat(job, serial, handling, { kind: 'seat-serial', serial });
  return inspectSeated(context, { ...job, serial, judging: await judgingOf(context, job) });
}
