import { refuseIfFrozen } from '../../../src-shared/lot/closing-rules.ts';
import { withEntry, type LotEntry, type LotRecord } from '../../../src-shared/lot/lot-record.ts';
import { resultsOf } from '../../../src-shared/lot/lot-results.ts';
import { judgeLot } from '../../../src-shared/lot/lot-verdict.ts';
import type { Lot, LotDetail } from '../../../src-shared/lot/lot.ts';
import { overrideBy, refuseUnlessAllowed } from '../../../src-shared/lot/override.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { sampleChange } from '../../../src-shared/review/queue.ts';
import { named } from '../../../src-shared/text/lists.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Context } from '../../station/context.ts';
import type { StoredLot } from './queries/lot-store.ts';

export async function readLot({ store }: Context, lotId: string): Promise<StoredLot> {
  const record = await store.readLot(lotId);
  if (!record) throw new InputError('This data folder has no such lot. Choose one from the list of lots.');
  return record;
}

export const showLot = async (context: Context, lotId: string): Promise<LotDetail> =>
  judgeLot(await readLot(context, lotId));

/** A real lot is preferred to a simulated one of the same names. */
export async function findLot({ store }: Context, lotNumber: string, supplier?: string): Promise<Lot> {
  const numbered = await store.listLots(lotNumber);
  const suppliers = named(numbered.map((lot) => `"${lot.supplier}"`));
  if (numbered.length === 0) throw new InputError(`There is no lot "${lotNumber}". "lots list" shows those on record.`);
  const matching = numbered.filter((lot) => supplier === undefined || nameKey(lot.supplier) === nameKey(supplier));
  const real = matching.filter((lot) => !lot.simulated);
  const [lot, ...others] = real.length > 0 ? real : matching;
  if (!lot) throw new InputError(`There is no lot "${lotNumber}" from "${supplier ?? ''}", only from ${suppliers}.`);
  if (others.length > 0) throw new InputError(`Lot "${lotNumber}" came from ${suppliers}. Choose with --supplier.`);
  return lot;
}

/** Every entry passes here, also in an outage: this is where a signed lot is frozen, and an override is allowed. */
export async function admit(context: Context, record: LotRecord, before: LotDetail, entry: LotEntry) {
  refuseIfFrozen(before, entry);
  const after = judgeLot(withEntry(record, entry));
  const override = overrideBy(entry, before, after);
  if (!override) return { after };
  refuseUnlessAllowed(override, await context.users());
  return { after: { ...after, overrides: [...after.overrides, override] }, override };
}

/**
 * Adds the entry, if any, that `decide` makes of the lot as it stands. If another writer gets in between, `decide`
 * is asked again, so its checks always hold for the record that the entry joins.
 */
export async function amendLot(
  context: Context,
  lotId: string,
  decide: (detail: LotDetail, at: string, record: StoredLot) => LotEntry | undefined,
): Promise<LotDetail> {
  for (;;) {
    const record = await readLot(context, lotId);
    const at = context.now().toISOString();
    const before = judgeLot(record);
    const entry = decide(before, at, record);
    if (!entry) return before;
    const { after, override } = await admit(context, record, before, entry);
    const { verdict, inspected } = after;
    const revision = { lotId, revision: record.revision + 1, verdict, inspected, at, override, ...resultsOf(after) };
    if (await context.store.append(entry, revision, sampleChange(before.units, after.units))) return after;
  }
}
