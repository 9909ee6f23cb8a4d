import type { Command } from 'commander';
import { randomInt } from 'node:crypto';
import { sameName } from '../../../src-shared/text/name-key.ts';
import { commonOptions, examples } from '../terminal/options.ts';
import { printJson, printLine } from '../terminal/print-result.ts';
import { UsageError } from '../terminal/usage-error.ts';
import { withStation } from './lots.ts';

const NEW_PIN_DIGITS = 6;

async function list(_: unknown, command: Command): Promise<void> {
  const { json, dataFolder } = commonOptions(command);
  const { printTable } = await import('../terminal/table.ts');
  await withStation(dataFolder, async ({ people }) => {
    const users = await people.list();
    const rows = users.map(({ name, role, active }) => [name, role, active ? 'yes' : 'no']);
    if (json) for (const { name, role, active } of users) printJson({ name, role, active });
    else if (users.length === 0) printLine('There are no users yet. Create the first manager in the app.');
    else printTable(['Name', 'Role', 'May sign in'], rows);
  });
}

/** The PIN is drawn here, because one given as an argument would stay in the shell's history. */
async function resetPin(name: string, _: unknown, command: Command): Promise<void> {
  const { json, dataFolder } = commonOptions(command);
  await withStation(dataFolder, async ({ people }) => {
    const user = (await people.list()).find((each) => each.active && sameName(each.name, name));
    if (!user) throw new UsageError(`No user named "${name}" may sign in. "lcd-iqc people list" shows who may.`);
    const pin = String(randomInt(10 ** NEW_PIN_DIGITS)).padStart(NEW_PIN_DIGITS, '0');
    await people.change(user.id, { pin }, 'command line');
    if (json) printJson({ name: user.name, pin });
    else printLine(`The PIN of ${user.name} is now ${pin}. Sign in with it, then choose Change PIN.`);
  });
}

export function register(program: Command): void {
  const people = program
    .command('people')
    .description('list the users, or replace a lost PIN')
    .addHelpText('after', examples('people list', 'people reset-pin NAME'));
  people
    .command('list')
    .description('list every user with their role')
    .addHelpText('after', examples('people list --json'))
    .action(list);
  people
    .command('reset-pin')
    .description('give a user a new random PIN, and end any wait after wrong PINs')
    .argument('<name>', "the user's name")
    .addHelpText('after', examples('people reset-pin NAME'))
    .action(resetPin);
}
