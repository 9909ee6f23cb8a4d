import { GB_REDUCED, GB_TIGHTENED, MIL_REDUCED, MIL_TIGHTENED, NORMAL } from './grids.ts';
import { AQLS, CODE_LETTERS, type Aql, type CodeLetter, type Severity, type Standard } from './names.ts';

export interface TablePlan {
  /** The row at which the arrows end. */
  letter: CodeLetter;
  sampleSize: number;
  accept: number;
  reject: number;
}

/** Rows in the order of CODE_LETTERS, each the sample size and then a cell an AQL. */
function rowsOf(grid: string): string[][] {
  const [, ...lines] = grid.trim().split('\n');
  return lines.map((line) => line.trim().split(/ +/).slice(1));
}

const TABLES: Record<Standard, Record<Severity, string[][]>> = {
  gb2828: { normal: rowsOf(NORMAL), tightened: rowsOf(GB_TIGHTENED), reduced: rowsOf(GB_REDUCED) },
  'mil-std-105e': { normal: rowsOf(NORMAL), tightened: rowsOf(MIL_TIGHTENED), reduced: rowsOf(MIL_REDUCED) },
};

/** The plan in a cell, or at the end of its arrow. An arrow changes the sample size as well as Ac and Re. */
export function lookUpPlan(standard: Standard, severity: Severity, start: CodeLetter, aql: Aql): TablePlan {
  const rows = TABLES[standard][severity];
  const cellAt = (row: number) => rows[row]?.[AQLS.indexOf(aql) + 1];
  let row = CODE_LETTERS.indexOf(start);
  const step = cellAt(row) === '↑' ? -1 : 1;
  while (cellAt(row) === '↑' || cellAt(row) === '↓') row += step;
  const [accept, reject] = cellAt(row)?.split('/').map(Number) ?? [];
  const letter = CODE_LETTERS[row];
  if (letter && accept !== undefined && reject !== undefined) {
    return { letter, sampleSize: Number(rows[row]?.[0]), accept, reject };
  }
  // Row S is blank but for one cell, so a class that shares that letter takes the row above.
  if (start === 'S') return lookUpPlan(standard, severity, 'R', aql);
  throw new Error(`The ${severity} table of ${standard} has no plan for letter ${start}, AQL ${aql}.`);
}
