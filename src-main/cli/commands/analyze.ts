import type { Command } from 'commander';
import type { Vision } from '../../vision/vision.ts';
import { commonOptions, examples, nonEmpty } from '../options.ts';
import { printResult } from '../print-result.ts';

async function analyzeWith(vision: Vision, folders: string[], part: string, command: Command): Promise<void> {
  const { json, catalogFolder } = commonOptions(command);
  const [{ loadModule }, { judgeExamination }, { readCaptureFolder }, { inOrder }] = await Promise.all([
    import('../../catalog/load.ts'),
    import('../../../src-shared/criteria/judge.ts'),
    import('../../inspection/capture-folder.ts'),
    import('../../inspection/in-order.ts'),
  ]);
  const module = loadModule(part, catalogFolder);
  const panel = { geometry: module.geometry, polarity: module.polarity };
  const captures = [];
  for (const folder of folders) captures.push(await readCaptureFolder(folder));
  for await (const [{ folder }, examination] of inOrder(captures, ({ pictures }) => vision.examine(panel, pictures))) {
    const { dotsLocated, frames } = examination;
    const result = { ...judgeExamination(module, examination), folder, dotsLocated, frames };
    printResult(`${folder} (${dotsLocated} dots located)`, result, json);
  }
}

async function analyze(folders: string[], options: { module: string }, command: Command): Promise<void> {
  // First, so that the workers warm up while the catalog loads.
  const vision = (await import('../../vision/pool.ts')).createVision();
  try {
    await analyzeWith(vision, folders, options.module, command);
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
    .addHelpText('after', examples('analyze --module PART captures/SN001', 'analyze --module PART --json captures/*'))
    .action(analyze);
}
