import type { Command } from 'commander';
import { readFile, stat } from 'node:fs/promises';
import type { Factory } from '../../../src-shared/reports/factory.ts';
import { choiceOption, commonOptions, examples, nonEmpty, wholeNumber } from '../terminal/options.ts';
import { printJson, printLine } from '../terminal/print-result.ts';
import { UsageError } from '../terminal/usage-error.ts';
import { withStation } from './lots.ts';

type FactoryOptions = Partial<Omit<Factory, 'logoHash'>> & { logo?: string | false };

async function readLogo(path: string): Promise<Buffer> {
  const { MAX_LOGO_MB } = await import('../../../src-shared/reports/factory.ts');
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile()) throw new UsageError(`There is no file ${path}. Check the path.`);
  if (file.size > MAX_LOGO_MB * 2 ** 20)
    throw new UsageError(`${path} is over ${MAX_LOGO_MB} MB. Save the logo smaller.`);
  return readFile(path);
}

function printFactory({ name, paper, conditions, replyDays }: Factory, logoPath: string | null): void {
  printLine(`Name        ${name || 'none'}`);
  printLine(`Logo        ${logoPath ?? 'none'}`);
  printLine(`Paper       ${paper}`);
  printLine(`Conditions  ${conditions || 'none stated'}`);
  printLine(`Reply       within ${replyDays} days`);
}

async function factory(options: FactoryOptions, command: Command): Promise<void> {
  const { json, dataFolder } = commonOptions(command);
  const { logo, ...changes } = options;
  const picture = logo && (await readLogo(logo));
  await withStation(dataFolder, async (station) => {
    const reports = await station.reports();
    const logoHash = picture ? await reports.keepLogo(picture) : logo === false ? null : undefined;
    const changed = logo !== undefined || Object.keys(changes).length > 0;
    const now = await (changed ? reports.saveFactory({ ...changes, logoHash }, 'command line') : reports.factory());
    if (json) printJson(now);
    else printFactory(now, now.logoHash && (await station.images.fileOf(now.logoHash)));
  });
}

export function register(program: Command): void {
  program
    .command('factory')
    .description("show or change the factory's name, logo and paper, as reports print them")
    .option('--name <name>', "the factory's name")
    .option('--logo <file>', 'a PNG, JPEG, TIFF, WebP or SVG', nonEmpty)
    .option('--no-logo', 'print no logo')
    .addOption(choiceOption('--paper <size>', 'the paper', ['A4', 'Letter']))
    .option('--conditions <text>', 'the light, temperature and viewing distance of inspections from now on')
    .option('--reply-days <days>', 'the time to answer a corrective action request', wholeNumber(1, 365))
    .addHelpText('after', examples('factory', 'factory --name "Works 2" --logo logo.png --paper Letter'))
    .action(factory);
}
