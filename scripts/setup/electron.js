import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pinnedNode, root } from './project.js';

/** Long enough for a quick line. A slower download goes on while the app is served to a browser. */
const DOWNLOAD_WAIT_MS = 20_000;
const folder = join(root, 'node_modules/electron');

// Importing `electron` would start a download with no time limit, so its record of the binary is read instead.
function installedBinary() {
  const record = join(folder, 'path.txt');
  const binary = existsSync(record) && join(folder, 'dist', readFileSync(record, 'utf8').trim());
  return binary && existsSync(binary) ? binary : undefined;
}

function download() {
  const installer = spawn(pinnedNode, [join(folder, 'install.js')], { stdio: 'ignore' });
  process.once('exit', () => installer.kill());
  return new Promise((resolve) => {
    installer.once('exit', () => resolve("Electron's binary could not be downloaded"));
    setTimeout(resolve, DOWNLOAD_WAIT_MS, "Electron's binary is still downloading").unref();
  });
}

/** Electron's binary, or why no window can be opened here. */
export async function findElectron() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { obstacle: 'There is no display' };
  }
  if (installedBinary()) return { binary: installedBinary() };
  console.error('Downloading Electron…');
  const obstacle = await download();
  return { binary: installedBinary(), obstacle };
}
