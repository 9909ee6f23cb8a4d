import { DEFECT_CLASSES } from '../../../src-shared/catalog/defect-class.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { derive } from '../../../src-shared/switching/derive.ts';
import type { Source } from '../../../src-shared/switching/history.ts';
import { classStanding, type SourceStanding } from '../../../src-shared/switching/standing.ts';
import type { Agreement } from '../../../src-shared/switching/terms.ts';
import type { Context } from '../../station/context.ts';

async function agreementInForce({ store }: Context, source: Source): Promise<Agreement | null> {
  const [latest] = await store.switching.agreements(source);
  return latest?.sampling ? { ...latest.sampling, who: latest.who, why: latest.why, at: latest.at } : null;
}

/** Without the module, which may have left the catalog, the classes are those of the history. */
export async function standingOf(context: Context, source: Source, module?: Module) {
  const history = await context.store.switching.history(source);
  const agreement = await agreementInForce(context, source);
  const results = history.filter((step) => step.kind === 'lot');
  const agreed = { ...agreement?.aqls, critical: agreement?.critical?.aql };
  const sampled = module?.sampling.classes.map(({ name }) => name) ?? results.map(({ className }) => className);
  const standard = module?.sampling.standard ?? results.at(-1)?.standard ?? 'gb2828';
  const names = DEFECT_CLASSES.filter((name) => sampled.includes(name) || agreed[name]);
  const classes = names.map((name) => classStanding(history, name, standard));
  const standing: SourceStanding = { ...source, classes, agreement, steady: derive(history, '').steady };
  return { standing, history };
}
