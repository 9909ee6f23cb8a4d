import type { Command } from 'commander';
import type { Receipt } from '../../../src-shared/records/requests.ts';
import { commonOptions, examples, nonEmpty } from '../options.ts';
import { addPlanOptions } from '../plan-options.ts';

export interface InspectOptions extends Receipt {
  captures: string;
  cameraOnly?: boolean;
  inspector?: string;
  report?: string;
}

export function register(program: Command): void {
  const command = program
    .command('inspect')
    .summary("inspect a lot's sample from its capture folders, and keep the record")
    .description(
      'Receive a lot, inspect its sample in the order of the serials and give its verdict. Run it again to resume: ' +
        'units on record are kept. The lot stays pending while a review or a manual check could change the verdict.',
    )
    .requiredOption('--module <part>', 'the part number, as "lcd-iqc modules" lists it', nonEmpty)
    .requiredOption('--supplier <name>', 'who delivered the lot', nonEmpty)
    .requiredOption('--lot <number>', 'the lot number', nonEmpty)
    .requiredOption('--captures <dir>', 'holds one capture folder a unit, named by its serial', nonEmpty);
  addPlanOptions(command)
    .option('--received-on <date>', 'as YYYY-MM-DD (default: today)')
    .option('--camera-only', 'waive the manual checks; the report says so')
    .option('--inspector <name>', 'who waives them (default: your login name)', nonEmpty)
    .option('--report <file.pdf>', 'write the lot report', nonEmpty)
    .addHelpText(
      'after',
      examples('inspect --module PART --supplier Acme --lot L42 --lot-size 400 --captures photos --report L42.pdf'),
    )
    .action(async (options: InspectOptions) => {
      const { inspectLot } = await import('../inspect-lot.ts');
      await inspectLot(options, commonOptions(command));
    });
}
