import { randomUUID } from 'node:crypto';
import { InputError } from '../../src-shared/errors.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { nameKey } from '../../src-shared/records/name-key.ts';
import {
  checked,
  planChoiceSchema,
  receiptSchema,
  type PlanChoice,
  type Receipt,
} from '../../src-shared/records/requests.ts';
import { planForModule } from '../../src-shared/sampling/module-plan.ts';
import type { SamplingPlan } from '../../src-shared/sampling/plan.ts';
import { loadModule } from '../catalog/load.ts';
import type { Context } from './context.ts';
import { judgingFor } from './judging.ts';
import { showLot } from './lots.ts';

export function previewPlan({ catalogFolder }: Context, input: PlanChoice): SamplingPlan {
  const choice = checked(planChoiceSchema, input);
  return planForModule(loadModule(choice.module, catalogFolder), choice);
}

/** The day on the station's own calendar. */
const localDate = (now: Date) => new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** Undefined if the supplier already has a lot of that number. */
async function addLot(context: Context, receipt: Receipt, simulated: boolean): Promise<LotDetail | undefined> {
  const module = loadModule(receipt.module, context.catalogFolder);
  const plan = planForModule(module, receipt);
  const now = context.now();
  const { supplier, lotSize, receivedOn = localDate(now) } = receipt;
  const lot = { id: randomUUID(), lot: receipt.lot, supplier, module: module.part, lotSize, receivedOn, simulated };
  const judging = await judgingFor(context, { part: module.part, simulated }, receipt.guardBand);
  const added = await context.store.addLot({ lot, module, plan, judging }, now.toISOString());
  return added ? showLot(context, lot.id) : undefined;
}

export async function receiveLot(context: Context, input: Receipt, simulated = false): Promise<LotDetail> {
  const receipt = checked(receiptSchema, input);
  const detail = await addLot(context, receipt, simulated);
  if (detail) return detail;
  throw new InputError(
    `Lot "${receipt.lot}" from "${receipt.supplier}" is on record already. Open it, or give this one another number.`,
  );
}

function refuseDifferences({ lot, plan, judging }: LotDetail, receipt: Receipt): void {
  const facts = [
    ['module', lot.module, receipt.module],
    ['lot size', lot.lotSize, receipt.lotSize],
    ['date', lot.receivedOn, receipt.receivedOn],
    ['standard', plan.standard, receipt.standard],
    ['level', plan.level, receipt.level],
    ['severity', plan.severity, receipt.severity],
    ['common code letter', plan.commonLetter, receipt.commonLetter],
    ['guard band', judging.guardBand, receipt.guardBand],
  ] as const;
  const differences = facts
    .filter(([, stored, given]) => given !== undefined && nameKey(String(given)) !== nameKey(String(stored)))
    .map(([what, stored, given]) => `${what} ${String(stored)}, not ${String(given)}`);
  if (differences.length === 0) return;
  throw new InputError(
    `Lot "${lot.lot}" from "${lot.supplier}" was received with ${differences.join('; ')}. ` +
      'Give the same values to resume it, or another lot number.',
  );
}

/** A resumed lot goes on under its own snapshot, even if the catalog has since changed. */
export async function receiveOrResumeLot(context: Context, input: Receipt, simulated = false): Promise<LotDetail> {
  const receipt = checked(receiptSchema, input);
  for (;;) {
    const known = (await context.store.listLots(receipt.lot)).find(
      (lot) => lot.simulated === simulated && nameKey(lot.supplier) === nameKey(receipt.supplier),
    );
    const detail = await (known ? showLot(context, known.id) : addLot(context, receipt, simulated));
    // Otherwise another station received it just now.
    if (!detail) continue;
    if (known) refuseDifferences(detail, receipt);
    return detail;
  }
}
