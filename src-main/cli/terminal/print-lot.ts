import type { LotDetail, LotSummary } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { closingJson, closingLines } from './print-closing.ts';
import { planInWords } from './print-plan.ts';
import { printJson, printLine } from './print-result.ts';
import { termsInWords } from './print-switching.ts';
import { printTable } from './table.ts';

const verdictInWords = ({ verdict, defectClass }: Unit) =>
  verdict.toUpperCase() + (defectClass ? ` (${defectClass})` : '');

/** The camera's reasons, then what people have put on record. */
function reasonsOf({ result, manualOutcomes, decisions, amendments = [], remarks }: Unit): string[] {
  const failed = manualOutcomes.at(-1)?.failed ?? [];
  return [
    ...(result.verdict === 'accept' ? [] : result.reasons),
    ...remarks,
    ...amendments.map(
      ({ action, before, after, from, who, why }) =>
        `Finding changed by ${who} (${action} ${(before ?? after)?.kind ?? ''}; the unit was ${from.verdict}): ${why}`,
    ),
    ...decisions.slice(-1).map(({ verdict, who, why }) => `Decided ${verdict} by ${who}: ${why}`),
    ...failed.map(({ title, clause }) => `Failed a manual check: ${title} (${clause})`),
  ];
}

const unitJson = (unit: Unit) => ({
  unit: unit.serial,
  verdict: unit.verdict,
  defectClass: unit.defectClass,
  reasons: reasonsOf(unit),
});

export function printUnit(unit: Unit, json: boolean): void {
  if (json) {
    printJson(unitJson(unit));
    return;
  }
  printLine(`${unit.serial}: ${verdictInWords(unit)}`);
  for (const reason of reasonsOf(unit)) printLine(`  ${reason}`);
}

function lotJson(detail: LotDetail) {
  const { lot, verdict, inspected, plan, counts, reasons, openChecks, waiver, overrides, course } = detail;
  const standing = { verdict, inspected, sampleSize: plan.sampleSize, counts, reasons, openChecks };
  return { ...lot, ...standing, waiver, overrides, failedAttempts: course.failedAttempts };
}

export function printLotVerdict(detail: LotDetail, json: boolean): void {
  if (json) {
    printJson({ ...lotJson(detail), ...closingJson(detail) });
    return;
  }
  const { lot, verdict, inspected, plan } = detail;
  const title = `${lot.simulated ? 'Simulated lot' : 'Lot'} ${lot.lot} from ${lot.supplier}`;
  printLine(`\n${title}: ${verdict.toUpperCase()}, ${inspected} of ${plan.sampleSize} inspected`);
  for (const line of [...detail.reasons, ...detail.openChecks.map(({ text }) => text)]) printLine(`  ${line}`);
  closingLines(detail).forEach((line) => printLine(line));
}

export function printLot(detail: LotDetail, json: boolean): void {
  const { lot, plan, terms, units, retakes } = detail;
  if (json) {
    printJson({
      ...lotJson(detail),
      ...closingJson(detail),
      plan,
      terms,
      units: units.map(unitJson),
      retakes: retakes.map(unitJson),
    });
    return;
  }
  printLine(`${lot.module}, lot of ${lot.lotSize}, received ${lot.receivedOn}`);
  for (const line of terms ? termsInWords(terms) : []) printLine(line);
  printLine(`${planInWords(plan)}\n`);
  for (const unit of [...units, ...retakes]) printUnit(unit, false);
  printLotVerdict(detail, false);
}

export function printLots(lots: LotSummary[], json: boolean): void {
  if (json) {
    lots.forEach(printJson);
    return;
  }
  if (lots.length === 0) {
    printLine('No lots yet. "lcd-iqc inspect" receives one.');
    return;
  }
  printTable(
    ['Received', 'Lot', 'Supplier', 'Module', 'Size', 'Inspected', 'Verdict'],
    lots.map((lot) => [
      lot.receivedOn,
      lot.lot,
      lot.supplier,
      lot.module,
      lot.lotSize,
      `${lot.inspected} of ${lot.sampleSize}`,
      lot.verdict + (lot.simulated ? ' (simulated)' : ''),
    ]),
  );
}
