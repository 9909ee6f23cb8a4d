import type { ImportChoices, ImportPreview } from '../../../../src-shared/exchange/receipts.ts';
import type { Lot, LotSummary } from '../../../../src-shared/lot/lot.ts';
import { receiptSchema } from '../../../../src-shared/lot/requests.ts';
import { InputError } from '../../../../src-shared/messages/errors.ts';
import { checked } from '../../../../src-shared/text/entries.ts';
import { nameKey } from '../../../../src-shared/text/name-key.ts';
import type { Context } from '../../../station/context.ts';
import { showLot } from '../../lots/lot-records.ts';
import type { NewLot } from '../../lots/queries/write-many-lots.ts';
import { localDate } from '../../lots/receive-lot.ts';
import { lotDrafter } from './lot-drafter.ts';
import type { GivenFile } from './open-receipts.ts';
import { readReceipts, type ReadRow } from './read-receipts.ts';

export interface ImportOutcome extends ImportPreview {
  /** Each lot of the file once, in its order. Null if the file was not imported. */
  lots: LotSummary[] | null;
}

type Facts = Pick<Lot, 'module' | 'lotSize'> & { receivedOn?: string };

const agree = (a: Facts, b: Facts) =>
  nameKey(a.module) === nameKey(b.module) && a.lotSize === b.lotSize && a.receivedOn === (b.receivedOn ?? a.receivedOn);

/** Nothing if the receipt is the lot on record. An undated one is today's, so a settled lot cannot answer for it. */
export async function differenceFrom(context: Context, known: LotSummary, given: Facts): Promise<string | undefined> {
  const { lotSize, module, receivedOn, verdict } = known;
  if (!agree(known, given)) {
    return `This lot is on record as ${lotSize} of ${module}, received ${receivedOn}. Give the same, or another lot number.`;
  }
  if (given.receivedOn) return undefined;
  const isOld = verdict !== 'pending' && receivedOn !== localDate(context.now());
  if (!isOld && !(await showLot(context, known.id)).closing.signed) return undefined;
  return `This lot was received on ${receivedOn} and has been decided. Give that date, or another lot number for a new delivery.`;
}

const keyOf = ({ lot, supplier }: { lot: string; supplier: string }, simulated: boolean) =>
  JSON.stringify([nameKey(lot), nameKey(supplier), simulated]);

const lotsByKey = async ({ store }: Context) =>
  new Map((await store.listLots()).map((lot) => [keyOf(lot, lot.simulated), lot]));

/** Sets each row's state against the catalog, the records and the rows before it. Gives the lots to add. */
async function checkRows(context: Context, rows: ReadRow[]): Promise<NewLot[]> {
  const stored = await lotsByKey(context);
  const earlier = new Map<string, Facts & { line: number }>();
  const drafter = lotDrafter(context);
  const drafts: NewLot[] = [];

  async function check(row: ReadRow): Promise<ReadRow['state']> {
    const { lot, supplier, part, quantity, received } = row.values;
    if (row.state === 'open' || row.problems.length > 0) {
      if (part && !stored.has(keyOf(row.values, row.simulated))) await drafter.checkPart(part);
      return row.problems.length > 0 ? 'bad' : 'open';
    }
    const receipt = checked(receiptSchema, {
      lot,
      supplier,
      module: part,
      lotSize: Number(quantity),
      receivedOn: received,
    });
    const key = keyOf(receipt, row.simulated);
    const [known, twin] = [stored.get(key), earlier.get(key)];
    const difference = known && (await differenceFrom(context, known, receipt));
    if (difference) throw new InputError(difference);
    if (twin && !agree(twin, receipt))
      throw new InputError(`Line ${twin.line} has this lot with another part, quantity or date. Keep one of them.`);
    if (twin) return 'repeated';
    earlier.set(key, { ...receipt, line: row.line });
    if (!known) drafts.push(await drafter.draft(receipt, row.simulated));
    return known ? 'known' : 'new';
  }

  for (const row of rows) {
    row.state = await check(row).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      row.problems.push(error.message);
      return 'bad' as const;
    });
  }
  return drafts;
}

/** All or nothing: with a bad row or an open question it stores no lot, as it does for a preview. */
export async function importLots(
  context: Context,
  file: GivenFile,
  choices: ImportChoices,
  mode: 'preview' | 'store',
): Promise<ImportOutcome> {
  const read = await readReceipts(file, choices, context.now().getFullYear());
  for (;;) {
    const drafts = await checkRows(context, read.rows);
    const isSound = read.questions.length === 0 && read.rows.every(({ state }) => state !== 'bad');
    if (mode === 'preview' || !isSound) return { ...read, lots: null };
    // Otherwise another station received one of them just now.
    if (!(await context.store.addLots(drafts, context.now().toISOString()))) continue;
    const stored = await lotsByKey(context);
    const keys = new Set(read.rows.map((row) => keyOf(row.values, row.simulated)));
    return { ...read, lots: [...keys].flatMap((key) => stored.get(key) ?? []) };
  }
}
