import type { Command } from 'commander';
import type { Language } from '../../../src-shared/messages/language.ts';
import type { Score, Scorecard } from '../../../src-shared/reports/scorecard.ts';
import { commonOptions, examples, nonEmpty, reportLanguageOption } from '../terminal/options.ts';
import { printJson, printLine, printNote } from '../terminal/print-result.ts';
import { withStation } from './lots.ts';

interface ScorecardOptions {
  supplier: string;
  module?: string;
  from?: string;
  to?: string;
  report?: string;
  lang: Language;
}

const scoreRow = (name: string, { lots, inspected, defectives, perMillion }: Score) => [
  ...[name, lots.accept, lots.reject, lots.pending, inspected, defectives],
  perMillion ? `${perMillion.estimate} (${perMillion.low} to ${perMillion.high})` : '',
];

async function printScorecard(card: Scorecard): Promise<void> {
  const { printTable } = await import('../terminal/table.ts');
  printLine(`${card.supplier}, lots received ${card.from} to ${card.to}\n`);
  printTable(
    ['Part', 'Accepted', 'Rejected', 'Pending', 'Sampled', 'Defective', 'Per million (95%)'],
    [...card.parts.map((score) => scoreRow(score.part, score)), scoreRow('All', card)],
  );
  const beyond = card.chart.points.filter(({ beyondLimits }) => beyondLimits).map(({ label }) => label);
  printLine(`\nBeyond the p-chart's limits, by ${card.chart.subgroup}: ${beyond.join(', ') || 'none'}`);
  if (card.pareto.length === 0) return;
  printLine('');
  printTable(
    ['Cause', 'Units', 'Cumulative'],
    card.pareto.map(({ kind, units, cumulativePercent }) => [kind, units, `${cumulativePercent.toFixed(0)}%`]),
  );
}

async function scorecard({ supplier, module, from, to, report, lang }: ScorecardOptions, command: Command) {
  const { json, dataFolder } = commonOptions(command);
  const { yearUpTo } = await import('../../../src-shared/reports/scorecard.ts');
  const { writeDurably } = await import('../../io/durable-file.ts');
  if (report) await (await import('../terminal/report-path.ts')).checkReportPath(report, dataFolder);
  const request = { supplier, part: module, ...yearUpTo(to), ...(from && { from }) };
  await withStation(dataFolder, async (station) => {
    const reports = await station.reports();
    const card = await reports.scorecard(request);
    if (json) printJson(card);
    else await printScorecard(card);
    if (!report) return;
    await writeDurably(report, await reports.scorecardReport(request, lang));
    printNote(`The report is in ${report}.`);
  });
}

export function register(program: Command): void {
  program
    .command('scorecard')
    .description("sum up a supplier's real lots over a period")
    .requiredOption('--supplier <name>', 'the supplier', nonEmpty)
    .option('--module <part>', 'only this part', nonEmpty)
    .option('--from <date>', 'the first day received, as YYYY-MM-DD (default: a year before the last)', nonEmpty)
    .option('--to <date>', 'the last day received (default: today)', nonEmpty)
    .option('--report <file.pdf>', 'also write it as a PDF', nonEmpty)
    .addOption(reportLanguageOption())
    .addHelpText('after', examples('scorecard --supplier Acme --from 2026-01-01 --to 2026-06-30 --report Acme.pdf'))
    .action(scorecard);
}
