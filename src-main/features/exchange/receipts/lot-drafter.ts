import { planForModule } from '../../../../src-shared/catalog/module-plan.ts';
import type { Receipt } from '../../../../src-shared/lot/requests.ts';
import { nameKey } from '../../../../src-shared/text/name-key.ts';
import { loadCatalog, type Catalog } from '../../catalog/load.ts';
import type { NewLot } from '../../lots/queries/stored-lot.ts';
import { newLot } from '../../lots/receive-lot.ts';
import type { Lots } from '../../lots/service.ts';
import type { ImportNeeds } from './needs.ts';

/** Keeps refusals too. */
function remembered<T>(known: Map<string, Promise<T>>, key: string, find: () => T | Promise<T>): Promise<T> {
  const found = known.get(key) ?? Promise.resolve().then(find);
  known.set(key, found);
  return found;
}

/**
 * Builds the records of many lots. Reading a part's files and a supplier's history takes far longer than storing a
 * lot, and an uninspected lot changes neither, so each is read once.
 */
export function lotDrafter(needs: ImportNeeds) {
  const parts = new Map<string, Promise<string>>();
  const firsts = new Map<string, ReturnType<Lots['draft']>>();
  let catalog: Catalog | undefined;
  const checkPart = (part: string) =>
    remembered(parts, nameKey(part), () => (catalog ??= loadCatalog(needs.catalogFolder)).find(part).part);

  async function draft(receipt: Receipt, simulated: boolean): Promise<NewLot> {
    const source = JSON.stringify([nameKey(receipt.supplier), await checkPart(receipt.module), simulated]);
    const first = await remembered(firsts, source, () => needs.lots.draft(receipt, { simulated }));
    const lot = newLot({ ...receipt, module: first.lot.module }, simulated, needs.now());
    const severities = Object.fromEntries(first.terms.classes.map(({ name, severity }) => [name, severity]));
    const plan = planForModule(first.module, { lotSize: lot.lotSize, severity: first.plan.severity, severities });
    return { ...first, plan, lot };
  }

  return { checkPart, draft };
}
