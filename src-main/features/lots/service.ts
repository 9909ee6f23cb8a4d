import { lotSearchSchema, type LotSearch } from '../../../src-shared/lot/lot-search.ts';
import type { Lot, LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Receipt } from '../../../src-shared/lot/requests.ts';
import { firstFew, InputError, msg } from '../../../src-shared/messages/index.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { lotClosing } from './close-lot.ts';
import { lotEvents } from './lot-events.ts';
import type { ReceiveOptions } from './lot-terms.ts';
import type { LotNeeds } from './needs.ts';
import type { LotStore } from './queries/lot-store.ts';
import type { NewLot } from './queries/stored-lot.ts';
import { buildLot, previewReceipt, receiveLot, receiveOrResumeLot } from './receive-lot.ts';
import { lotWarnings, refuseIfOutdated, replanLot } from './replan.ts';

/** A real lot is preferred to a simulated one of the same names. */
async function findLot(store: LotStore, lotNumber: string, supplier?: string): Promise<Lot> {
  const numbered = await store.listLots(lotNumber);
  const suppliers = firstFew(numbered.map((lot) => `"${lot.supplier}"`));
  if (numbered.length === 0) throw new InputError(msg('lookUp.noNumber', { lot: lotNumber }));
  const matching = numbered.filter((lot) => supplier === undefined || nameKey(lot.supplier) === nameKey(supplier));
  const real = matching.filter((lot) => !lot.simulated);
  const [lot, ...others] = real.length > 0 ? real : matching;
  if (!lot) throw new InputError(msg('lookUp.otherSupplier', { lot: lotNumber, supplier: supplier ?? '', suppliers }));
  if (others.length > 0) throw new InputError(msg('lookUp.severalSuppliers', { lot: lotNumber, suppliers }));
  return lot;
}

/** Each use case checks its input, and throws an InputError before it stores anything. */
export function lotService(needs: LotNeeds) {
  const { store, records, shareCatalog } = needs;
  return {
    ...lotEvents(records),
    ...lotClosing(needs),
    previewReceipt: (receipt: Omit<Receipt, 'lot'> & { lot?: string }, simulated?: boolean) =>
      shareCatalog().then(() => previewReceipt(needs, receipt, simulated)),
    /** Refuses a lot number that this supplier has used before, and a supplier whose inspection is discontinued. */
    receive: (receipt: Receipt, options?: ReceiveOptions) =>
      shareCatalog().then(() => receiveLot(needs, receipt, options)),
    /** Receives the lot, or finds it again if the receipt agrees with its record. */
    receiveOrResume: (receipt: Receipt, options?: ReceiveOptions) =>
      shareCatalog().then(() => receiveOrResumeLot(needs, receipt, options)),
    /** For receiving many at once: `draft` stores nothing, and `addDrafts` all or nothing. */
    draft: (receipt: Receipt, options: ReceiveOptions) => buildLot(needs, receipt, options),
    addDrafts: (drafts: NewLot[]) => store.addLots(drafts, needs.now().toISOString()),
    warnings: (lotId: string) => lotWarnings(needs, lotId),
    replan: (lotId: string, who: string) => replanLot(needs, lotId, who),
    refuseIfOutdated: (detail: LotDetail) => refuseIfOutdated(needs, detail),
    show: records.show,
    list: store.listLots,
    search: async (search: LotSearch) => store.searchLots(checked(lotSearchSchema, search)),
    names: store.lotNames,
    countOfPart: store.countLotsOfPart,
    find: (lotNumber: string, supplier?: string) => findLot(store, lotNumber, supplier),
  };
}

export type Lots = ReturnType<typeof lotService>;
