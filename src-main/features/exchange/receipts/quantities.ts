import type { DecimalMark } from '../../../../src-shared/exchange/receipts.ts';
import type { Cell } from '../sheets/sheet.ts';

/** What a quantity would be under each decimal mark that makes sense of it. */
export type QuantityReadings = Partial<Record<DecimalMark, number>>;

const MAX_QUANTITY_LENGTH = 40;
/** Only names for single pieces: 5 boxes or 5k are not 5. */
const PIECES = / ?(pcs?|pieces?|ea|each|units?|[个件片只块])\.?$/i;

function under(text: string, decimal: string, group: string): number | undefined {
  const [whole = '', fraction = '0', ...more] = text.split(decimal);
  // Pairs before the last three digits are the Indian way.
  const grouped = new RegExp(
    `^(\\d+|[1-9]\\d{0,2}(?<mark>[${group} '’])\\d{3}(\\k<mark>\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})$`,
  );
  if (more.length > 0 || !/^\d+$/.test(fraction) || !grouped.test(whole)) return undefined;
  return Number(`${whole.replace(/\D/g, '')}.${fraction}`);
}

/** A spreadsheet may have rounded such a figure when it saved the file. */
export const hasExponent = (text: string): boolean => /^\d([.,]\d+)?e\+?\d{1,2}$/i.test(text);

export function readQuantity({ text: typed, number }: Cell): QuantityReadings {
  if (number !== undefined) return { point: number, comma: number };
  if (typed.length > MAX_QUANTITY_LENGTH) return {};
  const text = typed.normalize('NFKC').replace(PIECES, '').replace(/^\+/, '');
  if (hasExponent(text)) return readQuantity({ text, number: Number(text.replace(',', '.')) });
  return { point: under(text, '.', ','), comma: under(text, ',', '.') };
}

const MARKS: DecimalMark[] = ['point', 'comma'];

/**
 * The decimal marks that the whole file leaves possible. Modules come whole, so 1.200 is 1200, but 5.000 may be 5:
 * some ERPs give every quantity three decimals.
 */
export function possibleMarks(quantities: QuantityReadings[]): DecimalMark[] {
  const wholes = (mark: DecimalMark) => quantities.filter((each) => Number.isInteger(each[mark])).length;
  const [point, comma] = [wholes('point'), wholes('comma')];
  const doubtful = quantities.filter((each) => each.point && each.comma && each.point !== each.comma);
  // 1200.000 can only have decimals, and outweighs any number of rows that would be whole the other way.
  const proven = MARKS.filter((mark) => quantities.some((each) => each[mark] && MARKS.some((other) => !each[other])));
  if (proven.length === 1) return proven;
  if (point !== comma) return [point > comma ? 'point' : 'comma'];
  if (doubtful.every((each) => (each.point ?? 0) > (each.comma ?? 0))) return ['point'];
  // A file that writes 500 bare gives no decimals to the rest either.
  const hasBare = quantities.some((each) => each.point && each.point === each.comma);
  return hasBare && doubtful.every((each) => (each.comma ?? 0) > (each.point ?? 0)) ? ['comma'] : MARKS;
}
