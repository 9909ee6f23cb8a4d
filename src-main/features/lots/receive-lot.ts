import { randomUUID } from 'node:crypto';
import { lookalikes } from '../../../src-shared/lot/lookalikes.ts';
import type { Lot, LotDetail } from '../../../src-shared/lot/lot.ts';
import { receiptSchema, type Receipt } from '../../../src-shared/lot/requests.ts';
import { coded, InputError, msg, type Sentence } from '../../../src-shared/messages/index.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { localDate } from '../../../src-shared/text/local-date.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { planLot, signOverride, type PlannedLot, type ReceiveOptions } from './lot-terms.ts';
import type { LotNeeds } from './needs.ts';

export interface ReceiptPreview extends Omit<PlannedLot, 'module'> {
  /** Lots on record that this one may repeat. */
  warnings: string[];
  warningsCoded: Sentence[];
}

/** What receiving would give. It refuses what receiving would, but for a missing override or screening, or a number in use. */
export async function previewReceipt(
  needs: LotNeeds,
  input: Omit<Receipt, 'lot'> & { lot?: string },
  simulated = false,
): Promise<ReceiptPreview> {
  const { lot, ...receipt } = checked(receiptSchema.partial({ lot: true }), input);
  const { module, ...planned } = await planLot(needs, receipt, simulated);
  if (!lot || planned.terms.resubmissionOf) return { ...planned, ...coded('warnings', []) };
  const { supplier } = receipt;
  const known = await needs.suppliers.neighbours({ supplier, part: module.part, simulated }, lot);
  return { ...planned, ...coded('warnings', lookalikes(known, { lot, supplier, module: module.part })) };
}

export function newLot(receipt: Receipt, simulated: boolean, now: Date): Lot {
  const { lot, supplier, module, lotSize, receivedOn = localDate(now) } = receipt;
  return { id: randomUUID(), lot, supplier, module, lotSize, receivedOn, simulated };
}

/** A checked receipt's record, ready for the store. It stores nothing. */
export async function buildLot(
  needs: LotNeeds,
  receipt: Receipt,
  { simulated = false, override }: ReceiveOptions = {},
) {
  if (receipt.resubmissionOf && nameKey(receipt.resubmissionOf) === nameKey(receipt.lot)) {
    throw new InputError(msg('resubmission.ownNumber', { lot: receipt.lot }));
  }
  const planned = await planLot(needs, receipt, simulated);
  if (receipt.resubmissionOf && !receipt.screening) {
    throw new InputError(msg('resubmission.screening'));
  }
  const { module, plan } = planned;
  const terms = await signOverride(needs, planned, override);
  const lot = newLot({ ...receipt, module: module.part }, simulated, needs.now());
  const judging = await needs.judging.inForce({ part: module.part, simulated }, receipt.guardBand);
  return { lot, module, plan, judging, terms };
}

/** Undefined if the supplier already has a lot of that number. */
async function addLot(needs: LotNeeds, receipt: Receipt, options: ReceiveOptions): Promise<LotDetail | undefined> {
  const record = await buildLot(needs, receipt, options);
  const added = await needs.store.addLot(record, needs.now().toISOString());
  return added ? needs.records.show(record.lot.id) : undefined;
}

export async function receiveLot(needs: LotNeeds, input: Receipt, options: ReceiveOptions = {}): Promise<LotDetail> {
  const receipt = checked(receiptSchema, input);
  const detail = await addLot(needs, receipt, options);
  if (detail) return detail;
  throw new InputError(msg('delivery.onRecord', { lot: receipt.lot, supplier: receipt.supplier }));
}

function refuseDifferences({ lot, plan, judging, terms }: LotDetail, receipt: Receipt): void {
  const facts = [
    ['module', lot.module, receipt.module],
    ['lot-size', lot.lotSize, receipt.lotSize],
    ['date', lot.receivedOn, receipt.receivedOn],
    ['standard', plan.standard, receipt.standard],
    ['level', plan.level, receipt.level],
    ['severity', plan.severity, receipt.severity],
    ['common-code-letter', plan.commonLetter, receipt.commonLetter],
    ['guard-band', judging.guardBand, receipt.guardBand],
    ['original', terms?.resubmissionOf?.lot ?? 'none', receipt.resubmissionOf],
  ] as const;
  const differences = facts
    .filter(([, stored, given]) => given !== undefined && nameKey(String(given)) !== nameKey(String(stored)))
    .map(([what, stored, given]) => msg('delivery.difference', { what, stored: String(stored), given: String(given) }));
  if (differences.length === 0) return;
  throw new InputError(msg('delivery.differs', { lot: lot.lot, supplier: lot.supplier, differences }));
}

/** A resumed lot goes on under its own snapshot, even if the catalog has since changed. */
export async function receiveOrResumeLot(
  needs: LotNeeds,
  input: Receipt,
  options: ReceiveOptions = {},
): Promise<LotDetail> {
  const receipt = checked(receiptSchema, input);
  const { simulated = false } = options;
  for (;;) {
    const known = (await needs.store.listLots(receipt.lot)).find(
      (lot) => lot.simulated === simulated && nameKey(lot.supplier) === nameKey(receipt.supplier),
    );
    const detail = await (known ? needs.records.show(known.id) : addLot(needs, receipt, options));
    // Otherwise another station received it just now.
    if (!detail) continue;
    if (known) refuseDifferences(detail, receipt);
    return detail;
  }
}
