import { markMessage } from '../../../src-shared/bench/marks.ts';
import { english } from '../../../src-shared/messages/index.ts';
import type { Sheet, Stress, StressTest, TestCheck } from '../../../src-shared/reliability/stress-test.ts';
import { printJson, printLine } from './print-result.ts';
import { printTable } from './table.ts';

const CHECKS: Record<TestCheck['check'], (value: string, limit: number | undefined) => string> = {
  recovery: (value, limit) => `Recovery: ${value} h, at least ${limit}`,
  criteria: () => "The sheet's inspection criteria",
  'new-defects': (value) => `New defects: ${value}`,
  contrast: (value, limit) => `Contrast over its initial value: ${value}, above ${limit}`,
  current: (value, limit) => `Supply current over its initial value: ${value}, at most ${limit}`,
};

const figure = (value?: number) => (value === undefined ? 'not measured' : String(Number(value.toFixed(3))));

const duration = ({ hours, cycles }: Stress) =>
  [hours && `${hours} h`, cycles && `${cycles} cycles`].filter(Boolean).join(', ');

export function printStressTest(test: StressTest, simulated: boolean, json: boolean): void {
  const { number, serial, required, verdict, next, readyAt, checks, newFindings } = test;
  if (json) {
    printJson({ ...test, simulated });
    return;
  }
  printLine(
    `${simulated ? 'Simulated test' : 'Test'} ${number}, ${required.name}, unit ${serial}: ${verdict.toUpperCase()}`,
  );
  for (const { check, value, limit, outcome } of checks)
    printLine(`  ${CHECKS[check](figure(value), limit)}: ${outcome}`);
  for (const finding of newFindings) printLine(`  New: ${english(markMessage(finding))}`);
  const ending = test.conclusion ?? test.abandon;
  if (ending) printLine(`  Signed by ${ending.who} at ${ending.at}. ${ending.why}`.trimEnd());
  if (next === 'after') printLine(`  Next: "reliability after", from ${readyAt ?? ''}`);
  else if (next) printLine(`  Next: "reliability ${next === 'conclusion' ? 'conclude' : next}"`);
}

export function printSheet({ tests, recoveryHours = 0, requirement, section }: Sheet): void {
  printTable(
    ['Test', 'Condition', 'Duration', 'Recovery'],
    tests.map((test) => [test.name, test.condition, duration(test), `${test.recoveryHours ?? recoveryHours} h`]),
  );
  printLine(`${requirement} (${section})\n`);
}
