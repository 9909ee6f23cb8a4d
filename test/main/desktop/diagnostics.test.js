import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { createGate } from '../../../src-main/http/gate.ts';
import { diagnostics } from '../../../src-main/desktop/diagnostics.ts';
import { openLog } from '../../../src-main/desktop/log.ts';

const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-log-'));
afterAll(() => rmSync(scratch, { recursive: true }));

it('keeps secrets out of the log and the diagnostics', () => {
  const { prefix } = createGate();
  const line = `failed http://127.0.0.1:1${prefix} postgres://qa:hun@ter2@db/x {"pin":"2468"} scrypt$1$8$3$ab$cd password=hunter3`;
  const log = openLog(join(scratch, 'secret.log'));
  log.write(line);
  for (const text of [log.read(), diagnostics('1.0', scratch, line)]) {
    expect(text).toContain('failed http://127.0.0.1:1/[secret]/');
    expect(text).not.toMatch(/hun|ter2|"2468|\$ab/);
  }
});

it('starts a new log file past a megabyte, and keeps the one before', () => {
  const log = openLog(join(scratch, 'long.log'));
  for (const line of ['x '.repeat(2 ** 19), 'later']) log.write(line);
  expect(statSync(log.file).size).toBeLessThan(100);
  expect(log.read()).toMatch(/x \n.* later\n$/);
});
