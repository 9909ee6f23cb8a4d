import { InvalidArgumentError, Option, type Command } from 'commander';
import type { PlanOptions } from '../../../src-shared/catalog/module-plan.ts';
import { AQLS, aqlNamed, type Aql } from '../../../src-shared/sampling/names.ts';
import type { SamplingPlan } from '../../../src-shared/sampling/plan.ts';
import { commonOptions, examples, nonEmpty } from '../terminal/options.ts';
import { addPlanOptions } from '../terminal/plan-options.ts';
import { UsageError } from '../terminal/usage-error.ts';

type Options = PlanOptions & { module?: string; aql?: Aql };

function parseAql(text: string): Aql {
  const aql = aqlNamed(text);
  if (!aql) throw new InvalidArgumentError(`Choose one of ${AQLS.join(', ')}.`);
  return aql;
}

async function choosePlan({ module, aql, ...choice }: Options, catalogFolder: string): Promise<SamplingPlan> {
  if (aql) {
    const { samplingPlan } = await import('../../../src-shared/sampling/plan.ts');
    const classes = [{ name: 'all', aql }];
    return samplingPlan({ standard: 'gb2828', level: 'II', severity: 'normal', ...choice, classes });
  }
  if (!module) throw new UsageError("Give --module to use a datasheet's AQLs, or --aql.");
  const { loadModule } = await import('../../features/catalog/load.ts');
  const { planForModule } = await import('../../../src-shared/catalog/module-plan.ts');
  return planForModule(loadModule(module, catalogFolder), choice);
}

async function plan(options: Options, command: Command): Promise<void> {
  const { json, catalogFolder } = commonOptions(command);
  const { printPlan } = await import('../terminal/print-plan.ts');
  printPlan(await choosePlan(options, catalogFolder), json);
}

export function register(program: Command): void {
  const command = program
    .command('plan')
    .summary('show how many units to draw, and how many may be defective')
    .description('Show the single sampling plan for a lot, with its risks. With --aql it defaults to gb2828, level II.')
    .option('--module <part>', "use this part's standard, level and AQLs", nonEmpty)
    .addOption(new Option('--aql <aql>', 'use one AQL, such as 0.65').argParser(parseAql).conflicts('module'));
  addPlanOptions(command)
    .addHelpText(
      'after',
      examples(
        'plan --lot-size 400 --module PART',
        'plan --lot-size 5000 --aql 1.0 --standard mil-std-105e --severity tightened',
      ),
    )
    .action(plan);
}
