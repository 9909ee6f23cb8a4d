import { z } from 'zod';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { signatureSchema, type Signature } from '../../../src-shared/people/signature.ts';
import { agreedSamplingSchema, underAgreement } from '../../../src-shared/switching/agreement.ts';
import type { RulingKind, Source } from '../../../src-shared/switching/history.ts';
import { isOutdated, type SourceDetail, type SourceStanding } from '../../../src-shared/switching/standing.ts';
import { checked, nameSchema } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Context } from '../../station/context.ts';
import { loadCatalog, loadModule } from '../catalog/load.ts';
import { lotWarnings, replanLot } from '../lots/replan.ts';
import { standingOf } from './source-standing.ts';

export const sourceSchema = z.object({
  supplier: nameSchema('the supplier'),
  part: nameSchema('the part number'),
  simulated: z.boolean().default(false),
});
type SourceEntry = z.input<typeof sourceSchema>;

/** Enough to see why a state holds. */
const RESULTS_SHOWN = 90;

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
  const signed = (entry: Signature) => ({ ...checked(signatureSchema, entry), at: context.now().toISOString() });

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
      outdated: pending
        .filter(({ plan, overridden }) => !overridden && isOutdated(plan, standing))
        .map(({ id, lot }) => ({ id, lot })),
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
    async rule(entry: SourceEntry, kind: RulingKind, by: Signature): Promise<SourceDetail> {
      const before = await show(entry);
      refuseRuling(kind, before);
      await store.switching.addRuling(before, { kind, ...signed(by) });
      return show(entry);
    },
    /** Replaces any earlier agreement, for lots received from now on. */
    async agree(entry: SourceEntry, terms: z.input<typeof agreedSamplingSchema>, by: Signature) {
      const given = checked(sourceSchema, entry);
      const sampling = checked(agreedSamplingSchema, terms);
      const { part } = underAgreement(loadModule(given.part, catalogFolder), sampling);
      await store.switching.addAgreement({ ...given, part }, { sampling, ...signed(by) });
      return show({ ...given, part });
    },
    async endAgreement(entry: SourceEntry, by: Signature): Promise<SourceDetail> {
      const before = await show(entry);
      if (!before.agreement) throw new InputError('No agreement is in force, so there is none to end.');
      await store.switching.addAgreement(before, { sampling: null, ...signed(by) });
      return show(entry);
    },
    warnings: (lotId: string) => lotWarnings(context, lotId),
    replan: (lotId: string, who: string) => replanLot(context, lotId, who),
    agreements: async (entry: SourceEntry) => store.switching.agreements(await known(entry)),
  };
}

export type SwitchingDesk = ReturnType<typeof switchingDesk>;
