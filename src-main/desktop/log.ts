import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname } from 'node:path';

/** Two files of this size still go by e-mail. */
const MAX_LOG_BYTES = 2 ** 20;

/** Takes out the launch's secret, PIN hashes, passwords, and the home folder, which names the user. */
export function withoutSecrets(text: string): string {
  const cleaned = text
    .replace(/scrypt\$[\w$]+/g, '[secret]')
    .replace(/\b[0-9a-f]{48}\b/g, '[secret]')
    .replace(/:\/\/[^\s/]*@/g, '://[secret]@')
    .replace(/((?:password|token|secret|\b(?:old)?pin)"?\s*[=:]\s*"?)[^\s"&,]+/gi, '$1[secret]');
  return homedir().length > 1 ? cleaned.replaceAll(homedir(), '~') : cleaned;
}

/** Written at once, line by line, so that the last words before a crash are there. */
export function openLog(file: string) {
  const older = `${file}.1`;
  return {
    file,
    write: (line: string): void => {
      try {
        mkdirSync(dirname(file), { recursive: true });
        if (existsSync(file) && statSync(file).size > MAX_LOG_BYTES) renameSync(file, older);
        appendFileSync(file, `${new Date().toISOString()} ${withoutSecrets(line)}\n`);
      } catch {
        // A full disk must not stop the app for the sake of its log.
        console.error(withoutSecrets(line));
      }
    },
    read: (): string => [older, file].map((each) => (existsSync(each) ? readFileSync(each, 'utf8') : '')).join(''),
  };
}
