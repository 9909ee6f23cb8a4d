import type { Command } from 'commander';
import { commonOptions, examples, type CommonOptions } from '../terminal/options.ts';
import { printJson, printLine, printNote } from '../terminal/print-result.ts';
import { UsageError } from '../terminal/usage-error.ts';

async function showModule(part: string, { json, catalogFolder }: CommonOptions): Promise<void> {
  const { loadModule } = await import('../../features/catalog/load.ts');
  const { moduleSheet } = await import('../terminal/module-sheet.ts');
  const module = loadModule(part, catalogFolder);
  if (json) printJson(module);
  else printLine(moduleSheet(module).join('\n'));
}

async function listModules({ json, catalogFolder }: CommonOptions): Promise<void> {
  const { loadCatalog, noticeText } = await import('../../features/catalog/load.ts');
  const { layoutWords, planWords } = await import('../terminal/module-sheet.ts');
  const { modules, warnings, problems } = loadCatalog(catalogFolder);
  if (json) {
    for (const module of modules) {
      const { part, vendor, description, sampling } = module;
      printJson({ part, vendor, description, layout: layoutWords(module), sampling });
    }
  } else {
    const { printTable } = await import('../terminal/table.ts');
    const rows = modules.map((module) => [module.part, module.vendor, layoutWords(module), planWords(module)]);
    printTable(['Part', 'Vendor', 'Layout', 'Sampling'], rows);
  }
  for (const warning of warnings) printNote(`warning: ${noticeText(warning)}`);
  for (const problem of problems) printNote(`not loaded: ${noticeText(problem)}`);
}

async function checkFiles({ json, catalogFolder }: CommonOptions): Promise<void> {
  const { loadCatalog, noticeText } = await import('../../features/catalog/load.ts');
  const { modules, warnings, problems } = loadCatalog(catalogFolder);
  if (json) printJson({ folder: catalogFolder, parts: modules.map(({ part }) => part), warnings, problems });
  else for (const warning of warnings) printLine(`warning: ${noticeText(warning)}`);
  if (problems.length > 0) throw new UsageError(['The catalog has mistakes:', ...problems.map(noticeText)].join('\n'));
  if (!json) printLine(`${modules.length} modules load without a mistake. Your own files go in ${catalogFolder}`);
}

export function register(program: Command): void {
  program
    .command('modules')
    .description('list the catalog, show one part with its criteria, or check your own catalog files')
    .argument('[part]', 'a part number, in any letter case')
    .option('--check', 'check every YAML file in the catalog folder of the data folder; exit 2 on a mistake')
    .addHelpText('after', examples('modules', 'modules PART', 'modules --check'))
    .action(async (part: string | undefined, { check }: { check?: true }, command: Command) => {
      const options = commonOptions(command);
      if (check && part !== undefined) throw new UsageError('--check covers every file: leave out the part.');
      if (check) return checkFiles(options);
      return part === undefined ? listModules(options) : showModule(part, options);
    });
}
