import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parse } from 'yaml';
import { root } from '../../../scripts/setup/project.js';

/** Chromium's sandbox refuses root, and the app must be tried with its sandbox. */
const ORDINARY_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
const FIRST_WITH_FILE_FUSE = 29;

/** The project's own configuration, on the given runtime. Returns the program. */
export function packageApp(runtime, output) {
  const electronVersion = readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, '');
  const config = parse(readFileSync(join(root, 'electron-builder.yml'), 'utf8'));
  if (parseInt(electronVersion) < FIRST_WITH_FILE_FUSE) delete config.electronFuses.grantFileProtocolExtraPrivileges;
  const file = join(output, 'builder.json');
  writeFileSync(file, JSON.stringify({ ...config, electronVersion, electronDist: runtime, directories: { output } }));
  const builder = join(root, 'node_modules/electron-builder/cli.js');
  execFileSync(process.execPath, [builder, '--linux', 'dir', '--publish', 'never', '--config', file], { cwd: root });
  return join(output, 'linux-unpacked/lcd-iqc');
}

export async function startXvfb() {
  const args = ['-displayfd', '1', '-screen', '0', '1440x900x24', '-nolisten', 'tcp'];
  const xvfb = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(createInterface(xvfb.stdout), 'line');
  return { display: `:${number}`, stop: () => xvfb.kill() };
}

/** `debugUrl` is where a test can attach to the window. */
export function launch(program, home, display) {
  const args = ['--remote-debugging-port=0', '--disable-gpu', '--data', join(home, 'records')];
  const env = { HOME: home, DISPLAY: display, LANG: 'en_US.UTF-8', PATH: '/usr/bin:/bin' };
  const child = spawn(program, args, { cwd: home, env, stdio: ['ignore', 'ignore', 'pipe'], ...ORDINARY_USER });
  const said = [];
  const ended = once(child, 'exit');
  const debugUrl = () =>
    new Promise((resolve, reject) => {
      createInterface(child.stderr).on('line', (line) => {
        said.push(line);
        if (line.includes('ws://')) resolve(line.slice(line.indexOf('ws://')));
      });
      void ended.then(() => reject(new Error(`The app ended: ${said.join('\n')}`)));
    });
  return { child, ended, debugUrl };
}
