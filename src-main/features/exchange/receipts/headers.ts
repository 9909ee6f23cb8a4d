import { RECEIPT_FIELDS, type ImportChoices, type ReceiptField } from '../../../../src-shared/exchange/receipts.ts';
import { filledTexts, type Row } from '../sheets/sheet.ts';

/** Without case, spaces or punctuation. Where a file has several of a field's headers, the earlier one here wins. */
const HEADERS: Record<ReceiptField, string> = {
  lot: 'lot lotnumber lotno lotnr lotnum lotid lotcode batch batchnumber batchno batchid batchcode supplierlot vendorlot 批号 批次号 批次 批次编号 来料批号 生产批号 供应商批号 批號',
  supplier: 'supplier suppliername vendor vendorname manufacturer 供应商 供应商名称 供货商 供方 厂商 厂家 供應商',
  part: 'part partnumber partno partnr partnum pn module model modelnumber modelno mpn item itemnumber itemno itemcode material materialnumber materialno sku 型号 规格型号 产品型号 物料型号 料号 物料编码 物料编号 型號',
  quantity:
    'quantity qty lotsize receivedquantity quantityreceived receivedqty qtyreceived 数量 收货数量 实收数量 到货数量 来料数量 入库数量 批量 數量',
  received:
    'received receivedon receiveddate datereceived receivedat receiptdate dateofreceipt receivingdate receivedate grdate postingdate deliverydate date 收货日期 收货时间 到货日期 来料日期 入库日期 收貨日期 日期',
};

/** Titles and a report's parameters never run longer. */
const ROWS_SEARCHED = 100;
const MAX_HEADER_LENGTH = 100;

const keyOf = (header: string) =>
  header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Lower is better. "Quantity (pcs)" and "批号 Lot" fit, though less well than a header with nothing added. */
function rankOf(header: string, field: ReceiptField): number {
  if (header.length > MAX_HEADER_LENGTH) return Infinity;
  const known = HEADERS[field].split(' ');
  const bare = keyOf(header.normalize('NFKC').replace(/[([【].*?[)\]】]/g, ''));
  const spellings = [keyOf(header), bare, bare.replace(/[a-z]/g, ''), bare.replace(/\p{Script=Han}/gu, '')];
  const ranks = spellings.map((key, at) =>
    known.includes(key) ? known.indexOf(key) + Math.floor(at / 2) * 100 + at / 10 : Infinity,
  );
  return Math.min(...ranks);
}

function candidates({ cells }: Row, field: ReceiptField, chosen?: string | number): number[] {
  if (typeof chosen === 'number') return chosen <= cells.length ? [chosen] : [];
  const ranks = cells.map(({ text }) => {
    if (chosen === undefined) return rankOf(text, field);
    return keyOf(text) === keyOf(chosen) ? 0 : Infinity;
  });
  const best = Math.min(...ranks);
  return ranks.flatMap((rank, at) => (rank === best && rank < Infinity ? [at + 1] : []));
}

export interface Header {
  row: Row;
  /** Numbers from 1. A field that two columns fit equally is left for the person to choose. */
  columns: Partial<Record<ReceiptField, number>>;
  /** How many fields the row names. */
  named: number;
}

function headerAt(row: Row, chosen: ImportChoices['columns'] = {}): Header {
  const columns: Header['columns'] = {};
  let named = 0;
  for (const field of RECEIPT_FIELDS) {
    const choice = chosen[field];
    const [column, ...others] = candidates(row, field, choice);
    if (others.length === 0 && column !== undefined) columns[field] = column;
    // A column's number fits every row, so it says nothing of where the header is.
    if (candidates(row, field, typeof choice === 'string' ? choice : undefined).length > 0) named += 1;
  }
  return { row, columns, named };
}

const isWideEnough = (row: Row) => new Set(filledTexts(row)).size >= RECEIPT_FIELDS.length;

/** Higher for a row that names more fields. One that names none may still be a header in words that we do not know. */
export const headerFitness = (header?: Header): number =>
  header ? header.named + (isWideEnough(header.row) ? 2.5 : 0) : -1;

export function findHeader(rows: Row[], chosen?: ImportChoices['columns']): Header | undefined {
  const headers = rows.slice(0, ROWS_SEARCHED).map((row) => headerAt(row, chosen));
  return headers.sort((a, b) => headerFitness(b) - headerFitness(a))[0];
}

/** An export of ours marks its simulated lots, which must not come back as real ones. */
export const simulatedColumn = ({ cells }: Row): number => cells.findIndex(({ text }) => keyOf(text) === 'simulated');
