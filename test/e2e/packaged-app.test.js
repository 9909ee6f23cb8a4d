import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { launch, packageApp, startXvfb } from './support/packaged-app.js';
import { call } from './support/people.js';

const runtime = process.env.LCD_IQC_ELECTRON_RUNTIME;
const PACKAGING_DEADLINE_MS = 600_000;
const WAIT_MS = 100_000;

if (!runtime) {
  process.stderr.write(
    'The packaged app is not tested: set LCD_IQC_ELECTRON_RUNTIME to an unpacked Electron for Linux.\n',
  );
}

// Each step goes on from the one before.
describe.skipIf(!runtime)('the packaged app', () => {
  let scratch, home, program, xvfb, app, browser, page;
  const windowFile = (name) => readFileSync(join(home, '.config/lcd-iqc-window', name), 'utf8');
  const stationPids = () => [...windowFile('logs/lcd-iqc.log').matchAll(/process (\d+)/g)].map(([, pid]) => +pid);
  const stationUrl = () => page.url().split('#')[0];

  async function open() {
    app = launch(program, home, xvfb.display);
    const debugUrl = await app.debugUrl();
    const targets = `http://${new URL(debugUrl).host}/json`;
    await vi.waitFor(async () => expect(await (await fetch(targets)).text()).toContain('LCD IQC'), WAIT_MS);
    browser = await chromium.connectOverCDP(debugUrl, { noDefaults: true });
    [page] = browser.contexts()[0].pages();
    page.setDefaultTimeout(WAIT_MS);
  }

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-package-'));
    mkdirSync((home = join(scratch, 'home')));
    chmodSync(scratch, 0o755);
    chmodSync(home, 0o777);
    program = packageApp(runtime, scratch);
    xvfb = await startXvfb();
    await open();
  }, PACKAGING_DEADLINE_MS);

  afterAll(async () => {
    app?.child.kill('SIGKILL');
    await app?.ended;
    xvfb?.stop();
    rmSync(scratch, { recursive: true, maxRetries: 5 });
  });

  it('has its Node fuses off', () => {
    const binary = readFileSync(program);
    const sentinel = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
    const wire = binary.subarray(binary.indexOf(sentinel) + sentinel.length + 2).toString('latin1', 0, 4);
    // Run as Node, cookie encryption, NODE_OPTIONS, --inspect.
    expect(wire).toMatch(/^0.00$/);
  });

  it('runs a virtual lot to its PDF', async () => {
    await call(stationUrl(), 'bench.save', { kind: 'virtual', defectRate: 0 });
    await page.getByRole('link', { name: 'Getting started' }).click();
    await page.getByRole('button', { name: 'Inspect a trial lot' }).click();
    for (const serial of ['P1', 'P2', 'P3']) {
      await page.locator('input:focus:enabled').waitFor();
      await page.keyboard.type(`${serial}\n`);
      await page.getByRole('button', { name: 'Checks passed (Enter)' }).click();
      await page.getByText('Manual checks passed.').first().waitFor();
    }
    const [, lotId] = /lots\/([^/]+)/.exec(page.url());
    const input = Buffer.from(await (await fetch(`${stationUrl()}lots/${lotId}/report.pdf`)).arrayBuffer());
    expect(execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' })).toMatch(/TRIAL-1[^]*P1[^]*P2[^]*P3/);
    expect(await call(stationUrl(), 'lots.list')).toMatchObject([{ verdict: 'accept', inspected: 3 }]);
  });

  it('gives the page no Node, no new window, no microphone and no way elsewhere', async () => {
    expect(await page.evaluate('[typeof require, typeof process, window.open("about:blank")]')).toEqual([
      'undefined',
      'undefined',
      null,
    ]);
    const stateOf = (name) => page.evaluate(`navigator.permissions.query({ name: '${name}' }).then((p) => p.state)`);
    expect([await stateOf('camera'), await stateOf('microphone')]).toEqual(['granted', 'denied']);
    // The same station by another name is another origin.
    const before = page.url();
    await page.evaluate(`location.href = '${before.replace('127.0.0.1', 'localhost')}'`);
    expect(await page.evaluate('new Promise((done) => setTimeout(() => done(location.href), 1000))')).toBe(before);
  });

  it('ends a second instance, which starts no station', async () => {
    expect(await launch(program, home, xvfb.display).ended).toEqual([0, null]);
    expect(stationPids()).toHaveLength(1);
  });

  it('restarts a crashed station on the same page, and logs no secret', async () => {
    const before = new URL(page.url());
    process.kill(stationPids()[0], 'SIGKILL');
    await vi.waitFor(() => expect(new URL(page.url()).pathname).not.toBe(before.pathname), WAIT_MS);
    expect(new URL(page.url()).hash).toBe(before.hash);
    expect(await call(stationUrl(), 'lots.list')).toMatchObject([{ inspected: 3 }]);
    expect(windowFile('logs/lcd-iqc.log')).not.toMatch(/[0-9a-f]{48}/);
  });

  it('remembers its window, and leaves no station behind', async () => {
    app.child.kill('SIGTERM');
    expect(await app.ended).toEqual([0, null]);
    expect(stationPids().filter((pid) => existsSync(`/proc/${pid}`))).toEqual([]);
    expect(JSON.parse(windowFile('window.json')).bounds.width).toBe(1366);
  });
});
