import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../../scripts/setup/project.js';

export const LAUNCHER = join(root, 'bin/lcd-iqc.js');

/** Runs `lcd-iqc serve` from the build, as a user would. */
export async function serve(dataFolder, { nodeOptions = [] } = {}) {
  const args = [...nodeOptions, LAUNCHER, 'serve', '--json', '--data', dataFolder];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  // The pipe closes only when every process that shares it has ended.
  const ended = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
  if (typeof line !== 'string') throw new Error(`lcd-iqc serve ended with status ${line} before it was ready.`);
  return {
    url: JSON.parse(line).url,
    async stop(sent = 'SIGTERM') {
      child.kill(sent);
      const [status, signal] = await ended;
      return { status, signal };
    },
  };
}
