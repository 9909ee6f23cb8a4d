import type { JudgedFinding, UnitResult } from '../../src-shared/criteria/result.ts';

export function printLine(text = ''): void {
  process.stdout.write(`${text}\n`);
}

export const printJson = (value: object): void => printLine(JSON.stringify(value));

/** Standard output carries only results; notes and warnings go here. */
export function printNote(text: string): void {
  process.stderr.write(`${text}\n`);
}

function findingInWords({ kind, xMm, yMm, lengthMm, widthMm, column, row, zone, outcome }: JudgedFinding): string {
  const facts = [
    kind,
    lengthMm > 0 && `${lengthMm.toFixed(3)} x ${widthMm.toFixed(3)} mm`,
    column !== undefined && `column ${column}`,
    row !== undefined && `row ${row}`,
    `at (${xMm.toFixed(2)}, ${yMm.toFixed(2)}) mm`,
    `zone ${zone}`,
  ];
  return `${facts.filter(Boolean).join(', ')}: ${outcome}`;
}

/** A unit's result: one JSON line with all its fields, or a few lines for people under `heading`. */
export function printResult(heading: string, result: UnitResult, json: boolean): void {
  if (json) {
    printJson(result);
    return;
  }
  const { verdict, defectClass, reasons, findings, limits } = result;
  printLine(`${heading}: ${verdict.toUpperCase()}${defectClass ? ` (${defectClass})` : ''}`);
  for (const reason of reasons) printLine(`  ${reason}`);
  for (const finding of findings) printLine(`  - ${findingInWords(finding)}`);
  for (const limit of limits) printLine(`  Limit: ${limit}`);
}
