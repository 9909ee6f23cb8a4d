export const STANDARDS = ['gb2828', 'mil-std-105e'] as const;
export type Standard = (typeof STANDARDS)[number];

/** The edition whose tables are applied, which may be newer than the one a datasheet cites. */
export const STANDARD_TITLES: Record<Standard, string> = {
  gb2828: 'GB/T 2828.1-2012',
  'mil-std-105e': 'MIL-STD-105E',
};

export const LEVELS = ['S-1', 'S-2', 'S-3', 'S-4', 'I', 'II', 'III'] as const;
export type Level = (typeof LEVELS)[number];

export const SEVERITIES = ['normal', 'tightened', 'reduced'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** The tables' column headings. They are names, never floating-point keys. */
// prettier-ignore
export const AQLS = [
  '0.010', '0.015', '0.025', '0.040', '0.065', '0.10', '0.15', '0.25', '0.40', '0.65', '1.0', '1.5', '2.5',
  '4.0', '6.5', '10', '15', '25', '40', '65', '100', '150', '250', '400', '650', '1000',
] as const;
export type Aql = (typeof AQLS)[number];

/** Above 10 the tables count defects per hundred units. The station counts defective units, so a dead sample would pass. */
export const INSPECTION_AQLS = AQLS.slice(0, AQLS.indexOf('10') + 1);

/** S is reached only by an arrow in the tightened table. */
// prettier-ignore
export const CODE_LETTERS = [
  'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'J', 'K', 'L', 'M', 'N', 'P', 'Q', 'R', 'S',
] as const;
export type CodeLetter = (typeof CODE_LETTERS)[number];

/** Far above any delivery, and within the integers of every database. */
export const MAX_LOT_SIZE = 1_000_000_000;

/** The column that a person means by "1", ".65", "0,65" or "0.4%". */
export function aqlNamed(text: string): Aql | undefined {
  const digits = /^(\d*[.,]?\d+)\s*%?$/.exec(text.trim())?.[1];
  if (digits === undefined || digits === '1,000') return undefined;
  return AQLS.find((aql) => Number(aql) === Number(digits.replace(',', '.')));
}
