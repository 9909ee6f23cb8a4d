import type { Command } from 'commander';
import type { Exchange } from '../../features/exchange/service.ts';
import { commonOptions, examples, nonEmpty } from '../terminal/options.ts';
import { printJson, printLine, printNote } from '../terminal/print-result.ts';
import { withStation } from './lots.ts';

/** Whoever can run this can open the database too, so it asks for no PIN. */
const WHO = 'Command line';

function withKeys(command: Command, use: (keys: Exchange['keys'], json: boolean) => Promise<void>): Promise<void> {
  const { json, dataFolder } = commonOptions(command);
  return withStation(dataFolder, async (station) => use((await station.exchange()).keys, json));
}

export function register(program: Command): void {
  const erpKeys = program
    .command('erp-keys')
    .description('make, list and revoke the keys by which an ERP calls the station')
    .addHelpText('after', examples('erp-keys make Warehouse', 'erp-keys revoke Warehouse'));
  erpKeys
    .command('make')
    .description('make a key and print it, this once')
    .argument('<name>', 'what will use it', nonEmpty)
    .action((name: string, _: unknown, command: Command) =>
      withKeys(command, async (keys, json) => {
        const made = await keys.make(name, WHO);
        if (json) printJson(made);
        else printLine(made.key);
        printNote('Copy the key now: it is not kept.');
      }),
    );
  erpKeys
    .command('list')
    .description('list the keys in force')
    .action((_: unknown, command: Command) =>
      withKeys(command, async (keys, json) => {
        for (const key of await keys.list())
          printLine(json ? JSON.stringify(key) : `${key.name}: made ${key.at} by ${key.who}`);
      }),
    );
  erpKeys
    .command('revoke')
    .description('stop a key from working, at once')
    .argument('<name>', "the key's name")
    .action((name: string, _: unknown, command: Command) => withKeys(command, (keys) => keys.revoke(name, WHO)));
}
