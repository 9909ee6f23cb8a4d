import type { ImportChoices, ImportPreview } from '../../../../src-shared/exchange/receipts.ts';
import type { Lot, LotSummary } from '../../../../src-shared/lot/lot.ts';
import { receiptSchema } from '../../../../src-shared/lot/requests.ts';
import { coded, InputError, msg, type Message } from '../../../../src-shared/messages/index.ts';
import { checked } from '../../../../src-shared/text/entries.ts';
import { localDate } from '../../../../src-shared/text/local-date.ts';
import { nameKey } from '../../../../src-shared/text/name-key.ts';
import type { NewLot } from '../../lots/queries/stored-lot.ts';
import { lotDrafter } from './lot-drafter.ts';
import type { ImportNeeds } from './needs.ts';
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
export async function differenceFrom(
  needs: ImportNeeds,
  known: LotSummary,
  given: Facts,
): Promise<Message | undefined> {
  const { lotSize, module, receivedOn, verdict } = known;
  if (!agree(known, given)) {
    return msg('receipts.differs', { lotSize, module, receivedOn });
  }
  if (given.receivedOn) return undefined;
  const isOld = verdict !== 'pending' && receivedOn !== localDate(needs.now());
  if (!isOld && !(await needs.lots.show(known.id)).closing.signed) return undefined;
  return msg('receipts.decided', { receivedOn });
}

const keyOf = ({ lot, supplier }: { lot: string; supplier: string }, simulated: boolean) =>
  JSON.stringify([nameKey(lot), nameKey(supplier), simulated]);

const lotsByKey = async ({ lots }: ImportNeeds) =>
  new Map((await lots.list()).map((lot) => [keyOf(lot, lot.simulated), lot]));

/** Sets each row's state against the catalog, the records and the rows before it. Gives the lots to add. */
async function checkRows(needs: ImportNeeds, rows: ReadRow[]): Promise<NewLot[]> {
  const stored = await lotsByKey(needs);
  const earlier = new Map<string, Facts & { line: number }>();
  const drafter = lotDrafter(needs);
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
    const difference = known && (await differenceFrom(needs, known, receipt));
    if (difference) throw new InputError(difference);
    if (twin && !agree(twin, receipt)) throw new InputError(msg('receipts.twin', { line: twin.line }));
    if (twin) return 'repeated';
    earlier.set(key, { ...receipt, line: row.line });
    if (!known) drafts.push(await drafter.draft(receipt, row.simulated));
    return known ? 'known' : 'new';
  }

  for (const row of rows) {
    row.state = await check(row).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      row.problems.push(error.messageCoded);
      return 'bad' as const;
    });
  }
  return drafts;
}

/** All or nothing: with a bad row or an open question it stores no lot, as it does for a preview. */
export async function importLots(
  needs: ImportNeeds,
  file: GivenFile,
  choices: ImportChoices,
  mode: 'preview' | 'store',
): Promise<ImportOutcome> {
  const read = await readReceipts(file, choices, needs.now().getFullYear());
  for (;;) {
    const drafts = await checkRows(needs, read.rows);
    const isSound = read.questions.length === 0 && read.rows.every(({ state }) => state !== 'bad');
    const rows = read.rows.map((row) => ({ ...row, ...coded('problems', row.problems) }));
    const preview = { ...read, rows, ...coded('notes', read.notes) };
    if (mode === 'preview' || !isSound) return { ...preview, lots: null };
    // Otherwise another station received one of them just now.
    if (!(await needs.lots.addDrafts(drafts))) continue;
    const stored = await lotsByKey(needs);
    const keys = new Set(read.rows.map((row) => keyOf(row.values, row.simulated)));
    return { ...preview, lots: [...keys].flatMap((key) => stored.get(key) ?? []) };
  }
}
