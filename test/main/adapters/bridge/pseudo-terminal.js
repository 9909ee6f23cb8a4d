import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

/** A serial port at `path`, whose far end is ours. It goes when the test ends. */
export async function pseudoTerminal(onBytes = () => {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lcd-iqc-pty-'));
  const path = join(folder, 'port');
  const socat = spawn('socat', [`pty,raw,echo=0,link=${path}`, 'stdio'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const ended = once(socat, 'exit');
  const unplug = () => (socat.kill(), ended);
  const send = (bytes) => void socat.stdin.write(Buffer.from(bytes));
  socat.stdin.on('error', () => {});
  socat.stdout.on('data', (bytes) => onBytes(bytes, send));
  onTestFinished(async () => {
    await unplug();
    rmSync(folder, { recursive: true });
  });
  await vi.waitUntil(() => existsSync(path), 30_000);
  return { path, send, unplug };
}
