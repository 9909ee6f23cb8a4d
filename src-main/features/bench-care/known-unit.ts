import type { KnownUnitStanding } from '../../../src-shared/bench/bench-setup.ts';
import { differencesFrom, standingOf } from '../../../src-shared/bench/known-unit.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Context } from '../../station/context.ts';
import { keepPictures } from '../bench-run/add-unit.ts';
import { inspectAgain, type Job } from './job.ts';

const history = ({ store }: Context, part: string, simulated: boolean) =>
  store.benchRecords(['known-unit', 'known-unit-check'], part, simulated);

export async function knownUnitStanding(context: Context, { part }: Module, simulated: boolean, setUp: string) {
  return standingOf((await history(context, part, simulated))[0], setUp, context.now());
}

/** With a serial it registers that unit; without one it checks the unit that is registered. */
export async function runKnownUnit(
  context: Context,
  job: Job,
  { who, setUp, register }: { who: string; setUp: string; register?: string },
): Promise<KnownUnitStanding> {
  const [{ part }, { simulated }] = [job.module, job.bench];
  const earlier = await history(context, part, simulated);
  const registered = register ? undefined : earlier.find(({ kind }) => kind === 'known-unit')?.body;
  const serial = register ?? registered?.serial;
  if (!serial) throw new InputError(`No known unit of ${part} is registered. Register one first.`);
  const { seen, result } = await inspectAgain(context, job, serial, { placing: earlier.length });
  const { verdict, findings, reasons } = result;
  const unseen = verdict === 'retake' || seen.examination.dotsLocated === 0;
  if (!registered && unseen) throw new InputError(`This cannot serve as the known unit. ${reasons.join(' ')}`);
  const differences = unseen ? reasons : registered ? differencesFrom(registered, result) : [];
  const body = { serial, setUp, verdict, findings, differences, images: await keepPictures(context, seen) };
  const kind = registered ? 'known-unit-check' : 'known-unit';
  await context.store.addBenchRecord({ kind, subject: part, simulated, who, at: context.now().toISOString(), body });
  return knownUnitStanding(context, job.module, simulated, setUp);
}
