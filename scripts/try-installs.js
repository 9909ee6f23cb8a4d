// Usage: node scripts/try-installs.js [pack] [git]. Installs the last commit outside the checkout, both ways by
// default, and runs a lot there. It needs the registry and some minutes, so `npm test` leaves it out.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { root, stop, windows } from './setup/project.js';

const LOT = '--module TM81ABCWVBYA --supplier Acme --lot L1 --lot-size 2 --bench virtual --camera-only'.split(' ');
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], shell: windows });

/** From a clone, because packing rebuilds dist/ and would take in files that are not committed. */
function tarball(scratch) {
  const clone = join(scratch, 'clone');
  run(scratch, 'git', 'clone', '--quiet', root, clone);
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'), 'junction');
  run(clone, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

async function checkServed(folder, launcher) {
  const args = [launcher, 'serve', '--json', '--data', 'records'];
  const station = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(station, 'close');
  try {
    const [line] = await Promise.race([once(createInterface(station.stdout), 'line'), ended]);
    const { url } = JSON.parse(line);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    assert.match((await fetch(new URL(script, url))).headers.get('content-type'), /javascript/);
    assert.match(await (await fetch(`${url}api/lots.list`)).text(), /"lot":"L1"/);
  } finally {
    station.kill();
    await ended;
  }
}

async function tryInstall(scratch, source) {
  const folder = join(scratch, 'user');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const lines = run(
    folder,
    'npm',
    'exec',
    '--no',
    '--',
    'lcd-iqc',
    'inspect',
    ...LOT,
    '--json',
    '--data',
    'records',
    '--report',
    'L1.pdf',
  );
  const lot = JSON.parse(lines.trim().split('\n').at(-1));
  assert.equal(lot.inspected, 2);
  assert.equal(readFileSync(join(folder, 'L1.pdf'), 'latin1').slice(0, 5), '%PDF-');
  await checkServed(folder, join(folder, 'node_modules/lcd-iqc/bin/lcd-iqc.js'));
}

const sources = { pack: tarball, git: () => `git+${pathToFileURL(root).href.replace(/\/$/, '')}` };
const asked = process.argv.slice(2);
for (const way of asked.length > 0 ? asked : Object.keys(sources)) {
  if (!Object.hasOwn(sources, way)) stop(`There is no way "${way}". Choose pack or git.`);
  const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-install-'));
  try {
    await tryInstall(scratch, sources[way](scratch));
    console.log(`${way}: installed, ran a lot to its PDF and served the app`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
