import { AQLS, type Aql } from '../sampling/names.ts';

/** MIL-STD-105E table VIII. A row starts at its number of sample units; `*` means that they are too few. */
const GRID = `
units 0.010 0.015 0.025 0.040 0.065 0.10 0.15 0.25 0.40 0.65 1.0 1.5 2.5 4.0 6.5  10  15  25  40  65 100 150 250 400 650 1000
   20     *     *     *     *     *    *    *    *    *    *   *   *   *   *   *   0   0   2   4   8  14  22  40  68 115  181
   30     *     *     *     *     *    *    *    *    *    *   *   *   *   *   0   0   1   3   7  13  22  36  63 105 178  277
   50     *     *     *     *     *    *    *    *    *    *   *   *   *   0   0   2   3   7  14  25  40  63 110 181 301
   80     *     *     *     *     *    *    *    *    *    *   *   *   0   0   2   4   7  14  24  42  68 105 181 297
  130     *     *     *     *     *    *    *    *    *    *   *   0   0   2   4   7  13  25  42  72 115 177 301 490
  200     *     *     *     *     *    *    *    *    *    *   0   0   2   4   8  14  22  40  68 115 181 277 471
  320     *     *     *     *     *    *    *    *    *    0   0   1   4   8  14  24  39  68 113 189
  500     *     *     *     *     *    *    *    *    0    0   2   3   7  14  25  40  63 110 181
  800     *     *     *     *     *    *    *    0    0    2   4   7  14  24  42  68 105 181
 1250     *     *     *     *     *    *    0    0    2    4   7  13  24  40  69 110 169
 2000     *     *     *     *     *    0    0    2    4    8  14  22  40  68 115 181
 3150     *     *     *     *     0    0    1    4    8   14  24  38  67 111 186
 5000     *     *     *     0     0    2    3    7   14   25  40  63 110 181
 8000     *     *     0     0     2    4    7   14   24   42  68 105 181
12500     *     0     0     2     4    7   13   24   40   69 110 169
20000     0     0     2     4     8   14   22   40   68  115 181
31500     0     1     4     8    14   24   38   67  111  186
`;

const ROWS = GRID.trim()
  .split('\n')
  .slice(1)
  .map((line) => line.trim().split(/ +/));

/** The most defectives with which inspection may be reduced. Nothing, if more lots must be counted. */
export function limitNumber(sampleUnits: number, aql: Aql): number | undefined {
  const row = ROWS.findLast(([least]) => sampleUnits >= Number(least));
  // Where the table is blank the row's last entry serves, which errs on the strict side.
  const cell = row?.[AQLS.indexOf(aql) + 1] ?? row?.at(-1);
  return cell === undefined || cell === '*' ? undefined : Number(cell);
}
