import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findElectron } from './setup/electron.js';
import { installAndBuild } from './setup/install.js';
import { pinnedNode, root } from './setup/project.js';

const args = process.argv.slice(2);
let interrupted = false;

function run(command, commandArgs, stdio) {
  const child = spawn(command, commandArgs, { stdio, cwd: process.env.INIT_CWD });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      interrupted = true;
      child.kill(signal);
    });
  }
  return new Promise((resolve) => {
    child.once('error', () => resolve(1));
    child.once('exit', (status) => resolve(status ?? 1));
  });
}

/** Returns only when no window could be shown, with the reason. */
async function openWindow() {
  const { binary, obstacle } = await findElectron();
  if (!binary) return obstacle;
  if (process.getuid?.() === 0) return "Electron's sandbox does not run as root";
  const status = await run(binary, [root, ...args], 'inherit');
  if (status === 0 || interrupted) process.exit(0);
  return 'Electron stopped with an error';
}

/** npm passes a signal only to the shell between us, which may die without passing it on. */
function endWithNpm() {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGTERM'), 500).unref();
}

if (process.env.npm_lifecycle_event === 'start') endWithNpm();
installAndBuild();
console.error(`${await openWindow()}, so the app is served to your browser instead.`);
const serve = [join(root, 'bin/lcd-iqc.js'), 'serve', ...args];
process.exit(await run(pinnedNode, serve, ['inherit', 'inherit', 'inherit', 'ipc']));
