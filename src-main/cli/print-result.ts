import type { UnitResult } from '../../src-shared/criteria/result.ts';

export function printLine(text = ''): void {
  process.stdout.write(`${text}\n`);
}

export const printJson = (value: object): void => printLine(JSON.stringify(value));

/** Standard output carries only results; notes and warnings go here. */
export function printNote(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A unit's result: one JSON line with all its fields, or a few lines for people under `heading`. */
export function printResult(heading: string, result: UnitResult, json: boolean): void {
  if (json) return printJson(result);
  printLine(`${heading}: ${result.verdict.toUpperCase()}`);
}
