import { STANDARD_TITLES } from '../../../src-shared/sampling/names.ts';
import type { SamplingPlan } from '../../../src-shared/sampling/plan.ts';
import { planRisks } from '../../../src-shared/sampling/risk.ts';
import { printJson, printLine } from './print-result.ts';
import { printTable } from './table.ts';

export function planInWords(plan: SamplingPlan): string {
  const { standard, level, codeLetter, sampleSize, lotSize } = plan;
  const severity = [...new Set(plan.classes.map((each) => each.severity ?? plan.severity))].join(' and ');
  const draw = sampleSize === lotSize ? 'inspect the whole lot' : `draw ${sampleSize} of ${lotSize} at random`;
  return `${STANDARD_TITLES[standard]}, level ${level}, ${severity} inspection, code letter ${codeLetter}: ${draw}.`;
}

const percent = (value: number) => `${value.toFixed(2)}%`;

export function printPlan(plan: SamplingPlan, json: boolean): void {
  const classes = plan.classes.map((limits) => ({ ...limits, ...planRisks(limits, plan.lotSize) }));
  if (json) {
    printJson({ ...plan, classes });
    return;
  }
  printLine(`${planInWords(plan)}\n`);
  printTable(
    ['Class', 'AQL', 'Sample', 'Ac', 'Re', "Producer's risk", "Consumer's risk", 'AOQL'],
    classes.map((each) => [
      each.name,
      each.aql,
      each.sampleSize,
      each.accept,
      each.reject,
      percent(100 * each.producerRisk),
      `${Math.round(100 * each.consumerRisk)}% at ${percent(each.limitingPercent)}`,
      percent(each.outgoingLimitPercent),
    ]),
  );
  if (classes.some((each) => each.sampleSize < plan.sampleSize)) {
    printLine('\nEach class is judged on the first units drawn, as many as its own sample.');
  }
}
