import type { KnownUnitStanding } from '../../../src-shared/bench/bench-setup.ts';
import { differencesFrom, standingOf } from '../../../src-shared/bench/known-unit.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { explain } from '../../../src-shared/criteria/explain.ts';
import { coded, InputError, msg } from '../../../src-shared/messages/index.ts';
import { keepPictures } from '../bench-run/examine.ts';
import type { Job } from '../bench-run/prompts.ts';
import { inspectAgain } from './job.ts';
import type { CareNeeds } from './needs.ts';

const history = ({ store }: CareNeeds, part: string, simulated: boolean) =>
  store.list(['known-unit', 'known-unit-check'], part, simulated);

export async function knownUnitStanding(needs: CareNeeds, { part }: Module, simulated: boolean, setUp: string) {
  return standingOf((await history(needs, part, simulated))[0], setUp, needs.now());
}

/** With a serial it registers that unit; without one it checks the unit that is registered. */
export async function runKnownUnit(
  needs: CareNeeds,
  job: Job,
  { who, setUp, register }: { who: string; setUp: string; register?: string },
): Promise<KnownUnitStanding> {
  const [{ part }, { simulated }] = [job.module, job.bench];
  const earlier = await history(needs, part, simulated);
  const registered = register ? undefined : earlier.find(({ kind }) => kind === 'known-unit')?.body;
  const serial = register ?? registered?.serial;
  if (!serial) throw new InputError(msg('knownUnit.none', { part }));
  const { seen, result } = await inspectAgain(needs, job, serial, { placing: earlier.length });
  const { verdict, findings } = result;
  const reasons = result.explanations.map(explain);
  const unseen = verdict === 'retake' || seen.examination.dotsLocated === 0;
  if (!registered && unseen) throw new InputError(msg('knownUnit.unfit', { reasons }));
  const differences = unseen ? reasons : registered ? differencesFrom(registered, result) : [];
  const body = {
    serial,
    setUp,
    verdict,
    findings,
    ...coded('differences', differences),
    images: await keepPictures(needs, seen),
  };
  const kind = registered ? 'known-unit-check' : 'known-unit';
  await needs.store.add({ kind, subject: part, simulated, who, at: needs.now().toISOString(), body });
  return knownUnitStanding(needs, job.module, simulated, setUp);
}
