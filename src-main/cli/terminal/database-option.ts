import type { Command } from 'commander';

const VARIABLE = 'LCD_IQC_DATABASE';
let given: string | undefined;

/** The URL from `--database` or the environment. Without one, a station uses what its data folder has saved. */
export const givenDatabase = (): string | undefined => given;

/** Commander and the file readers repeat an argument that they refuse, such as a URL given in the wrong place. */
export function withoutCredentials(text: string): string {
  const urls = process.argv.flatMap((argument) => /postgres(?:ql)?:\/\/(.+)/is.exec(argument)?.[1] ?? []);
  return urls.filter((url) => /[@=]/.test(url)).reduce((rest, url) => rest.replaceAll(url, '[secret]'), text);
}

export function addDatabaseOption(program: Command): void {
  given = process.env[VARIABLE] === '' ? undefined : process.env[VARIABLE];
  // Capture commands inherit the environment, and what they print is shown.
  Reflect.deleteProperty(process.env, VARIABLE);
  program.configureOutput({ outputError: (text, write) => write(withoutCredentials(text)) });
  // Not checked here, since Commander's refusal would repeat the password.
  program.option('--database <url>', `the plant's PostgreSQL (default: ${VARIABLE}, or as saved by "plant join")`);
  program.on('option:database', (url: string) => (given = url));
}
