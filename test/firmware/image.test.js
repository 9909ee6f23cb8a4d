import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src-main/io/paths.ts';

test('the source rebuilds to the committed image', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lcd-iqc-image-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, [packagePath('firmware/build.js'), join(folder, 'bridge.hex')]);
  const compiler = execFileSync('avr-gcc', ['-dumpversion'], { encoding: 'utf8' }).trim();
  const mend = `Run "node firmware/build.js" with gcc-avr 5.4.0 (this is ${compiler}) and commit the image`;
  expect(readFileSync(join(folder, 'bridge.hex'), 'ascii'), mend).toBe(
    readFileSync(packagePath('firmware/bridge.hex'), 'ascii'),
  );
});
