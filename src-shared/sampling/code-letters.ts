import { CODE_LETTERS, LEVELS, type CodeLetter, type Level } from './names.ts';

/** Table I, the same in both standards: the largest lot of each row, and its letter at each level. */
// prettier-ignore
const ROWS: [number, string][] = [
  //         S-1 S-2 S-3 S-4  I  II  III
  [       8, 'A   A   A   A   A   A   B'],
  [      15, 'A   A   A   A   A   B   C'],
  [      25, 'A   A   B   B   B   C   D'],
  [      50, 'A   B   B   C   C   D   E'],
  [      90, 'B   B   C   C   C   E   F'],
  [     150, 'B   B   C   D   D   F   G'],
  [     280, 'B   C   D   E   E   G   H'],
  [     500, 'B   C   D   E   F   H   J'],
  [    1200, 'C   C   E   F   G   J   K'],
  [    3200, 'C   D   E   G   H   K   L'],
  [   10000, 'C   D   F   G   J   L   M'],
  [   35000, 'C   D   F   H   K   M   N'],
  [  150000, 'D   E   G   J   L   N   P'],
  [  500000, 'D   E   G   J   M   P   Q'],
  [Infinity, 'D   E   H   K   N   Q   R'],
];

/** The table starts at 2; a lot of one takes its first row. */
export function codeLetterFor(lotSize: number, level: Level): CodeLetter {
  const cell = ROWS.find(([largest]) => lotSize <= largest)?.[1].split(/ +/)[LEVELS.indexOf(level)];
  const letter = CODE_LETTERS.find((each) => each === cell);
  if (!letter) throw new Error(`Table I has no letter for a lot of ${lotSize} at level ${level}.`);
  return letter;
}
