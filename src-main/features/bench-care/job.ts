import type { Handling } from '../../ports/bench.ts';
import { seat, type Job } from '../bench-run/prompts.ts';
import { inspectSeated } from '../bench-run/run-unit.ts';
import type { CareNeeds } from './needs.ts';

export const judgingOf = (needs: CareNeeds, { module, bench }: Job) =>
  needs.judging.inForce({ part: module.part, simulated: bench.simulated });

/** Seats a unit and judges it as a lot would, storing nothing. */
export async function inspectAgain(needs: CareNeeds, job: Job, serial: string, handling: Handling) {
  await seat(job, serial, handling, { kind: 'seat-serial', serial });
  return inspectSeated(needs, { ...job, serial, judging: await judgingOf(needs, job) });
}
