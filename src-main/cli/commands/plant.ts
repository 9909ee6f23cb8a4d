import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  databaseName,
  forgetDatabaseUrl,
  saveDatabaseUrl,
  savedDatabaseUrl,
} from '../../adapters/store/database-url.ts';
import { DatabaseUnreachable } from '../../adapters/store/unreachable.ts';
import { commonOptions, examples, type CommonOptions } from '../terminal/options.ts';
import { printJson, printLine, printNote } from '../terminal/print-result.ts';
import { UsageError } from '../terminal/usage-error.ts';
import { withStation } from './lots.ts';

/** These read the catalog's files themselves, some without a station. */
const CATALOG_READERS = ['modules', 'plan', 'analyze', 'judge', 'inspect', 'bench', 'bridge', 'agreement', 'switching'];

const chosenUrl = ({ databaseUrl, dataFolder }: CommonOptions) => databaseUrl ?? savedDatabaseUrl(dataFolder);

function requiredUrl(options: CommonOptions): string {
  const url = chosenUrl(options);
  if (url === undefined) throw new UsageError('Name the plant database with --database or LCD_IQC_DATABASE.');
  return url;
}

async function refreshCatalog(_: Command, command: Command): Promise<void> {
  if (![command.name(), command.parent?.name()].some((name) => CATALOG_READERS.includes(name ?? ''))) return;
  const options = commonOptions(command);
  if (chosenUrl(options) === undefined) return;
  await withStation(options.dataFolder, (station) => station.refreshCatalog()).catch((error: unknown) => {
    if (!(error instanceof DatabaseUnreachable)) throw error;
    printNote(`warning: ${error.message} This bench's copy of the catalog is used.`);
  });
}

async function show(_: unknown, command: Command): Promise<void> {
  const options = commonOptions(command);
  const url = chosenUrl(options);
  if (url !== undefined) await withStation(options.dataFolder, () => Promise.resolve());
  const plant = url === undefined ? null : databaseName(url);
  if (options.json) printJson({ plant });
  else printLine(plant ? `The plant database ${plant} answers.` : `Records are kept in ${options.dataFolder}.`);
}

async function joinPlant(_: unknown, command: Command): Promise<void> {
  const options = commonOptions(command);
  const url = requiredUrl(options);
  await withStation(options.dataFolder, () => saveDatabaseUrl(options.dataFolder, url));
  if (existsSync(join(options.dataFolder, 'records.sqlite')))
    printNote('This bench\'s own records stay in its folder, out of sight. "plant move" brings them along.');
  if (options.json) printJson({ plant: databaseName(url) });
  else printLine(`This data folder now uses ${databaseName(url)}. Restart the app if it is open.`);
}

async function move(choice: { keepPlant?: true }, command: Command): Promise<void> {
  const options = commonOptions(command);
  const url = requiredUrl(options);
  const { moveToPlant } = await import('../../features/upkeep/move-to-plant.ts');
  const moved = await moveToPlant(options.dataFolder, url, choice);
  for (const name of moved.leftOut) printNote(`Left out: simulated ${name}, as the plant has one of that name.`);
  for (const name of moved.keptFromPlant) printNote(`The plant's stays in force: ${name}.`);
  for (const hash of moved.lostImages) printNote(`warning: picture ${hash} is missing or damaged on this bench.`);
  if (options.json) printJson({ plant: databaseName(url), ...moved });
  else {
    printLine(`Moved to ${databaseName(url)}. Lots: ${moved.lots}; records: ${moved.records}; files: ${moved.images}.`);
    printLine('This data folder now uses the plant database. Its own records.sqlite is left in place.');
  }
}

async function leave(_: unknown, command: Command): Promise<void> {
  const { json, dataFolder } = commonOptions(command);
  await forgetDatabaseUrl(dataFolder);
  if (json) printJson({ plant: null });
  else printLine("This data folder uses its own records again. The plant's stay in the plant database.");
}

export function register(program: Command): void {
  program.hook('preAction', refreshCatalog);
  const url = '--database postgres://bench:PASSWORD@server/iqc';
  const plant = program
    .command('plant')
    .description('share one PostgreSQL database between benches and desks')
    .addHelpText('after', examples(`plant join ${url}`, `plant move ${url}`, 'plant show'));
  plant.command('show').description('say where the records are kept, and try the connection').action(show);
  plant
    .command('join')
    .description('save the database in the data folder, for the app and every command')
    .action(joinPlant);
  plant
    .command('move')
    .description("copy this bench's records and pictures into the plant database, all or nothing, and join it")
    .option('--keep-plant', "where both have a user or a setting of one name, keep the plant's in force")
    .action(move);
  plant.command('leave').description('forget the saved database').action(leave);
}
