import type { Command } from 'commander';
import { LEVELS, MAX_LOT_SIZE, SEVERITIES, STANDARDS } from '../../../src-shared/sampling/names.ts';
import { choiceOption, wholeNumber } from './options.ts';

/** The options that choose a sampling plan. Commander has no defaults for them, since a datasheet gives those. */
export function addPlanOptions(command: Command, usualSeverity = 'normal'): Command {
  return command
    .requiredOption('--lot-size <n>', 'the number of units in the lot', wholeNumber(1, MAX_LOT_SIZE))
    .addOption(choiceOption('--standard <name>', "the tables to use, if not the datasheet's", STANDARDS))
    .addOption(choiceOption('--level <level>', "the inspection level, if not the datasheet's", LEVELS))
    .addOption(choiceOption('--severity <name>', `the severity, if not ${usualSeverity}`, SEVERITIES))
    .option('--common-letter', 'use the largest code letter that any class needs for all of them');
}
