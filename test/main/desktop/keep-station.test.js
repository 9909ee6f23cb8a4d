import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { root } from '../../../scripts/setup/project.js';
import { keepStation } from '../../../src-main/desktop/keep-station.ts';
import { startStation } from '../../../src-main/desktop/station-process.ts';

const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-keeper-'));
afterAll(() => rmSync(scratch, { recursive: true }));

it('restarts a killed station, and leaves none when stopped', async () => {
  const [lines, shown] = [[], []];
  const log = (line) => lines.push(line);
  const start = async () => startStation(root, ['--data', scratch], log);
  const keeper = keepStation({ start, log, show: (url, afterCrash) => shown.push({ url, afterCrash }) });
  const started = (count) => vi.waitFor(() => expect(shown).toHaveLength(count), 100_000);
  await started(1);
  process.kill(Number(/process (\d+)/.exec(lines[0])[1]), 'SIGKILL');
  await started(2);
  expect(shown.map(({ afterCrash }) => afterCrash)).toEqual([false, true]);
  expect((await fetch(`${shown[1].url}api/lots.list`)).status).toBe(200);
  await Promise.all([keeper.stop(), keeper.ended]);
  await expect(fetch(shown[1].url)).rejects.toThrow();
});

it('asks, with the cause, when the station cannot start', async () => {
  const file = join(scratch, 'a file');
  writeFileSync(file, '');
  const [log, shouldRetry] = [vi.fn(), vi.fn(async () => false)];
  await keepStation({ start: async () => startStation(root, ['--data', file], log), log, shouldRetry }).ended;
  expect(shouldRetry.mock.calls).toEqual([[expect.stringContaining('cannot be the data folder')]]);
});

it('stops restarting a station that keeps crashing', async () => {
  const start = vi.fn(async () => ({ url: Promise.resolve('url'), ended: Promise.resolve('crash') }));
  await keepStation({ start, log: vi.fn(), show: vi.fn(), shouldRetry: async () => false }).ended;
  expect(start).toHaveBeenCalledTimes(4);
});
