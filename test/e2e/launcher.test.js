import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { LAUNCHER, serve } from './support/served-station.js';

// The tests run on Node 24, so the launcher's own process is made to report another version.
const posingAs = (version, more = '') => [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' }); ${more}`,
];
const NODE_20 = posingAs('20.0.0', 'delete process.execve');
const HOSTS = { 'Node 24': [], 'Node 22, which has execve': posingAs('22.15.0'), 'Node 20': NODE_20 };

const dataFolder = mkdtempSync(join(tmpdir(), 'lcd-iqc-launcher-'));
afterAll(() => rmSync(dataFolder, { recursive: true }));

describe.each(Object.entries(HOSTS))('the launcher on %s', (_host, nodeOptions) => {
  const run = (...args) => spawnSync(process.execPath, [...nodeOptions, LAUNCHER, ...args], { encoding: 'utf8' });

  it('prints the result and nothing else', () => {
    const { status, stdout, stderr } = run('plan', '--lot-size', '400', '--aql', '0.65', '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout).codeLetter).toBe('H');
  });

  it('keeps the exit status of bad input', () => {
    expect(run('plan', '--lot-size', '0', '--aql', '0.65')).toMatchObject({ status: 2, stdout: '' });
  });
});

describe.skipIf(process.platform === 'win32')('a station behind the launcher', () => {
  it('closes in good order on a signal to the launcher', async () => {
    const station = await serve(dataFolder, { nodeOptions: NODE_20 });
    expect(await station.stop('SIGINT')).toEqual({ status: 0, signal: null });
  });

  it('does not outlive a launcher that is killed outright', async () => {
    const station = await serve(dataFolder, { nodeOptions: NODE_20 });
    expect((await fetch(station.url)).status).toBe(200);
    await station.stop('SIGKILL');
    await expect(fetch(station.url)).rejects.toThrow();
  });
});
