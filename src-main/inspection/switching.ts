import { z } from 'zod';
import { DEFECT_CLASSES } from '../../src-shared/catalog/defect-class.ts';
import type { Module } from '../../src-shared/catalog/module.ts';
import { InputError } from '../../src-shared/errors.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { nameKey } from '../../src-shared/records/name-key.ts';
import { checked, nameSchema, waiverSchema, type WaiverEntry } from '../../src-shared/records/requests.ts';
import type { SamplingPlan } from '../../src-shared/sampling/plan.ts';
import { agreedSamplingSchema, underAgreement } from '../../src-shared/switching/agreement.ts';
import { derive, STRICTNESS } from '../../src-shared/switching/derive.ts';
import type { RulingKind, Source } from '../../src-shared/switching/history.ts';
import { lookalikes } from '../../src-shared/switching/lookalikes.ts';
import { classStanding, type SourceDetail, type SourceStanding } from '../../src-shared/switching/standing.ts';
import type { Agreement } from '../../src-shared/switching/terms.ts';
import { loadCatalog, loadModule } from '../catalog/load.ts';
import type { Context } from './context.ts';

export const sourceSchema = z.object({
  supplier: nameSchema('the supplier'),
  part: nameSchema('the part number'),
  simulated: z.boolean().default(false),
});
type SourceEntry = z.input<typeof sourceSchema>;

/** Enough to see why a state holds. */
const RESULTS_SHOWN = 90;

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

const isOutdated = (plan: SamplingPlan, { classes }: SourceStanding) =>
  plan.classes.some(({ name, severity = plan.severity }) => {
    const state = classes.find((each) => each.name === name)?.state ?? severity;
    return state === 'discontinued' || STRICTNESS[severity] < STRICTNESS[state];
  });

/** What to know before going on with a lot: that it may be a duplicate, or that the state has outrun its plan. */
async function warningsFor(context: Context, { lot, module, plan, terms, verdict }: LotDetail): Promise<string[]> {
  if (verdict !== 'pending') return [];
  const source = { supplier: lot.supplier, part: lot.module, simulated: lot.simulated };
  const known = terms?.resubmissionOf ? [] : await context.store.switching.neighbours(source, lot.lot);
  const warnings = lookalikes(
    known.filter(({ id }) => id !== lot.id),
    lot,
  );
  const { standing } = await standingOf(context, source, module);
  if (terms?.override || !isOutdated(plan, standing)) return warnings;
  return [...warnings, "The supplier's state has become stricter since this lot was received. The lot keeps its plan."];
}

function refuseRuling(kind: RulingKind, { classes, steady }: SourceStanding): void {
  const anyIs = (state: string) => classes.some((each) => each.state === state);
  if (kind === 'resume' && !anyIs('discontinued')) {
    throw new InputError('Inspection is not discontinued, so there is nothing to resume.');
  }
  if (kind === 'withdraw' && !anyIs('reduced')) {
    throw new InputError('No class is on reduced inspection, so there is no consent to withdraw.');
  }
  if (kind !== 'reduce') return;
  if (!classes.some(({ reducible }) => reducible)) {
    throw new InputError('No class on normal has earned reduced inspection. Its state says what is missing.');
  }
  if (!steady) throw new InputError('Reduced inspection needs steady production. Put that on record first.');
}

/** Suppliers' states, the managers' rulings on them, and purchase agreements. */
export function switchingDesk(context: Context) {
  const { store, catalogFolder } = context;
  const signed = (entry: WaiverEntry) => ({ ...checked(waiverSchema, entry), at: context.now().toISOString() });

  /** Refuses a misspelt supplier or part, which would otherwise look like one with a clean history. */
  async function known(entry: SourceEntry): Promise<Source> {
    const { supplier, part, simulated } = checked(sourceSchema, entry);
    const found = (await store.switching.sources()).find(
      (each) =>
        nameKey(each.supplier) === nameKey(supplier) &&
        nameKey(each.part) === nameKey(part) &&
        each.simulated === simulated,
    );
    if (found) return found;
    throw new InputError(`No lot or agreement of ${part} from "${supplier}" is on record. Check both names.`);
  }

  async function show(entry: SourceEntry): Promise<SourceDetail> {
    const source = await known(entry);
    const module = loadCatalog(catalogFolder).modules.find(({ part }) => part === source.part);
    const { standing, history } = await standingOf(context, source, module);
    const pending = await store.switching.pendingLots(source);
    return {
      ...standing,
      results: history
        .filter((step) => step.kind === 'lot')
        .slice(-RESULTS_SHOWN)
        .reverse(),
      rulings: history.filter((step) => step.kind !== 'lot').reverse(),
      outdated: pending.filter(({ plan }) => isOutdated(plan, standing)).map(({ id, lot }) => ({ id, lot })),
    };
  }

  return {
    show,
    async list(): Promise<SourceStanding[]> {
      const { modules } = loadCatalog(catalogFolder);
      const all = [];
      for (const source of await store.switching.sources()) {
        const module = modules.find(({ part }) => part === source.part);
        all.push((await standingOf(context, source, module)).standing);
      }
      return all.sort((a, b) => a.supplier.localeCompare(b.supplier) || a.part.localeCompare(b.part));
    },
    async rule(entry: SourceEntry, kind: RulingKind, by: WaiverEntry): Promise<SourceDetail> {
      const before = await show(entry);
      refuseRuling(kind, before);
      await store.switching.addRuling(before, { kind, ...signed(by) });
      return show(entry);
    },
    /** Replaces any earlier agreement, for lots received from now on. */
    async agree(entry: SourceEntry, terms: z.input<typeof agreedSamplingSchema>, by: WaiverEntry) {
      const given = checked(sourceSchema, entry);
      const sampling = checked(agreedSamplingSchema, terms);
      const { part } = underAgreement(loadModule(given.part, catalogFolder), sampling);
      await store.switching.addAgreement({ ...given, part }, { sampling, ...signed(by) });
      return show({ ...given, part });
    },
    async endAgreement(entry: SourceEntry, by: WaiverEntry): Promise<SourceDetail> {
      const before = await show(entry);
      if (!before.agreement) throw new InputError('No agreement is in force, so there is none to end.');
      await store.switching.addAgreement(before, { sampling: null, ...signed(by) });
      return show(entry);
    },
    warningsFor: (detail: LotDetail) => warningsFor(context, detail),
    agreements: async (entry: SourceEntry) => store.switching.agreements(await known(entry)),
  };
}

export type SwitchingDesk = ReturnType<typeof switchingDesk>;
