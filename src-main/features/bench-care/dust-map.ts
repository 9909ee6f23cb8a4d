import type { DustMap } from '../../../src-shared/bench/bench-setup.ts';
import { mapDust } from '../../../src-shared/bench/dust.ts';
import type { Context } from '../../station/context.ts';
import { dustSubject } from '../bench-run/dust-subject.ts';
import { askInspector } from '../bench-run/prompts.ts';
import { inspectSeated } from '../bench-run/run-unit.ts';
import { judgingOf, type Job } from './job.ts';

export async function makeDustMap(context: Context, job: Job, who: string): Promise<DustMap> {
  const { module, bench, options } = job;
  const run = { ...job, serial: 'known good', judging: await judgingOf(context, job), ignoreDustMap: true };
  const look = async () => (await inspectSeated(context, run)).seen.examination;
  await bench.handler?.seatKnownGood();
  const before = await look();
  if (bench.handler) await bench.handler.seatKnownGood({ placing: 1, moved: true });
  else await askInspector(options, { kind: 'move-unit' });
  const body = mapDust(bench.camera.description, module.polarity, before, await look());
  const [subject, at] = [dustSubject(context, body.camera), context.now().toISOString()];
  await context.store.addBenchRecord({ kind: 'dust-map', subject, simulated: bench.simulated, who, at, body });
  return body;
}
