import type { Command } from 'commander';
import type { Vision } from '../../ports/vision.ts';
import { commonOptions, examples, multiple, nonEmpty } from '../terminal/options.ts';
import { printResult } from '../terminal/print-result.ts';

interface AnalyzeOptions {
  module: string;
  guardBand?: number;
  limitSample?: string;
}

async function analyzeWith(
  vision: Vision,
  folders: string[],
  options: AnalyzeOptions,
  command: Command,
): Promise<void> {
  const { json, dataFolder, catalogFolder } = commonOptions(command);
  const [{ loadModule }, { judgeExamination }, { readCaptureFolder }, { inOrder }, { readJudgingSettings }] =
    await Promise.all([
      import('../../features/catalog/load.ts'),
      import('../../../src-shared/criteria/judge.ts'),
      import('../../features/bench-run/capture-folder.ts'),
      import('../../../src-shared/text/in-order.ts'),
      import('../../features/judging/settings-file.ts'),
    ]);
  const module = loadModule(options.module, catalogFolder);
  const guardBand = options.guardBand ?? readJudgingSettings(dataFolder).guardBand;
  const limitSample = options.limitSample
    ? (await import('../../features/reports/bundle-limit-sample.ts')).readLimitSample(options.limitSample)
    : undefined;
  const panel = { geometry: module.geometry, polarity: module.polarity };
  const captures = [];
  for (const folder of folders) captures.push(await readCaptureFolder(folder));
  for await (const [{ folder }, examination] of inOrder(captures, ({ pictures }) => vision.examine(panel, pictures))) {
    const { dotsLocated, frames } = examination;
    const result = {
      ...judgeExamination(module, examination, { guardBand, limitSample }),
      folder,
      dotsLocated,
      frames,
    };
    printResult(`${folder} (${dotsLocated} dots located)`, result, json);
  }
}

async function analyze(folders: string[], options: AnalyzeOptions, command: Command): Promise<void> {
  // First, so that the workers warm up while the catalog loads.
  const vision = (await import('../../adapters/vision/pool.ts')).createVision({ brief: true });
  try {
    await analyzeWith(vision, folders, options, command);
  } finally {
    await vision.close();
  }
}

export function register(program: Command): void {
  program
    .command('analyze')
    .summary('find and judge the defects in capture folders, storing nothing')
    .description(
      'Find, measure and judge the defects of each unit, storing nothing. A capture folder holds one JPEG, PNG or ' +
        'TIFF a pattern, named unpowered, off, on, on-low, checker and checker-inverse.',
    )
    .argument('<folder...>', 'a capture folder for each unit')
    .requiredOption('--module <part>', 'the part number, as "lcd-iqc modules" lists it', nonEmpty)
    .option(
      '--guard-band <multiple>',
      'multiplies uncertainties; 0 ignores them (default: the saved setting)',
      multiple,
    )
    .option('--limit-sample <file>', "compare optical readings with an evidence bundle's limit-sample.json", nonEmpty)
    .addHelpText('after', examples('analyze --module PART captures/SN001', 'analyze --module PART --json captures/*'))
    .action(analyze);
}
