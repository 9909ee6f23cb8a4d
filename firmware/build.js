// Usage: node firmware/build.js [OUTPUT.hex]. With no name it rewrites the committed image.
// Another compiler gives other bytes: the committed image is from Debian 12's gcc-avr 5.4.0.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const FLAGS = ['-mmcu=atmega328p', '-DF_CPU=16000000UL', '-std=gnu11', '-O2', '-Wall', '-Wextra', '-Werror'];
const here = dirname(fileURLToPath(import.meta.url));
const output = resolve(process.argv[2] ?? join(here, 'bridge.hex'));
const sources = readdirSync(here).filter((name) => name.endsWith('.c'));
const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-firmware-'));
const elf = join(scratch, 'bridge.elf');
const run = (program, ...args) => execFileSync(program, args, { cwd: here, stdio: 'inherit' });

try {
  run('avr-gcc', ...FLAGS, '-o', elf, ...sources.sort());
  run('avr-objcopy', '-O', 'ihex', '-j', '.text', '-j', '.data', elf, output);
  run('avr-size', elf);
} catch (error) {
  console.error(error.code === 'ENOENT' ? `${error.path} is missing: install gcc-avr and avr-libc.` : error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
