import type { ReceiptField } from '../../../../src-shared/exchange/receipts.ts';
import { filledTexts, type Row } from '../sheets/sheet.ts';

const TOTAL = /^\W*((grand |sub[ -]?)?totals?\b|sum\b|summe\b)|([合总小共總] ?[计計]|汇总)/i;
const REMARK =
  /^(#|\/\/|\*|(page|printed|generated|exported|created|prepared|approved|source|notes?|end of)\b|制[表单]|审核|打印|导出|备注|[第共] ?\d)|^[^\d:：]+[:：]/i;

interface Place {
  isFirst: boolean;
  /** Only there may any sentence pass for a footer. */
  isAfterLots: boolean;
}

/**
 * Whether a row under the header is no receipt: a rule, a total, a footer, or the header again on a new page. A row
 * that may be a receipt with something missing is not passed over, so that it is named as bad.
 */
export function isOtherRow(row: Row, header: Row, typed: Record<ReceiptField, string>, place: Place): boolean {
  const texts = [...new Set(filledTexts(row))];
  const [first = ''] = texts;
  if (texts.every((text) => /^[-=_*+|: ]+$/.test(text))) return true;
  if (filledTexts(row).join() === filledTexts(header).join()) return true;
  // Units, or the header in a second language.
  if (place.isFirst && !/\p{Nd}/u.test(texts.join())) return true;
  const isBlankOr = (text: string, shape: RegExp) => /^-*$/.test(text) || shape.test(text);
  const isTotal = texts.some((text) => TOTAL.test(text));
  if (isTotal && isBlankOr(typed.part, TOTAL) && isBlankOr(typed.received, TOTAL)) return true;
  if (texts.length === 1)
    return (
      REMARK.test(first) || (place.isAfterLots && / |\p{Script=Han}/u.test(first) && !/[,;|].*[,;|].*[,;|]/.test(first))
    );
  return (
    REMARK.test(first) &&
    !/^\p{Nd}[\p{Nd}., ]*$/u.test(typed.quantity) &&
    (!typed.part || !typed.lot || !typed.supplier || REMARK.test(typed.part))
  );
}
