import type { Cell } from '../sheets/sheet.ts';

/** A spreadsheet keeps 15 digits of a number, and turns the rest into zeros. */
const FIRST_ROUNDED = 1e15;
const NO_VALUE = /^(#[A-Z/0]+[!?]|#N\/A|#{3,}|n\/a|null|nan|\\N|-+)?$/i;

const narrow = (text: string) => text.normalize('NFKC');

/** A lot or part number, as it would be typed on a Western keyboard. */
export const codeOf = (text: string): string => text.replace(/[！-～]+/g, narrow);

/** A Chinese company's name keeps its full-width brackets. */
export const supplierOf = (text: string): string =>
  /\p{Script=Han}/u.test(text) ? text.replace(/[０-９Ａ-Ｚａ-ｚ]+/g, narrow) : codeOf(text);

export const isMissing = ({ text }: Cell): boolean => NO_VALUE.test(text);

/** Whether a spreadsheet took a lot number for a date or a large number, which cannot be undone. */
export const isMangled = ({ text, number = 0, isDate = false }: Cell): boolean =>
  isDate || number >= FIRST_ROUNDED || /^\d([.,]\d+)?E\+\d\d$/i.test(text);
