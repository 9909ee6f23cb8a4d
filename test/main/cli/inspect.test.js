import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { renderCapture } from '../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { run } from '../../support/command-line.js';
import { folderOf, scratchFolder } from '../../support/station.js';

const PART = 'TM81ABCWVBYA';
const units = {};

beforeAll(async () => {
  const module = loadModule(PART);
  units.clean = await renderCapture(module, { seed: 1 });
  units.alsoClean = await renderCapture(module, { seed: 3 });
  units.open = await renderCapture(module, { seed: 2, defects: [{ kind: 'open-segment', column: 7 }] });
  units.cut = { ...units.clean, on: units.clean.on.subarray(0, units.clean.on.length >> 1) };
});

function captures(bySerial) {
  const files = Object.entries(bySerial).flatMap(([serial, name]) =>
    Object.entries(units[name]).map(([pattern, bytes]) => [`${serial}/${pattern}.jpg`, bytes]),
  );
  return folderOf(Object.fromEntries(files));
}

const LOT = ['--module', PART, '--supplier', '天马', '--lot', '007', '--lot-size', '2', '--json'];
const inspect = (data, folder, ...more) => run(data, 'inspect', ...LOT, '--captures', folder, ...more);
const newDataFolder = () => join(scratchFolder(), 'data');

describe('analyze', () => {
  it('prints a result for each folder in order, and stores nothing', async () => {
    const folder = captures({ a: 'open', b: 'cut', c: 'clean' });
    const data = newDataFolder();
    const result = await run(data, 'analyze', '--json', '--module', PART, ...[...'abc'].map((at) => join(folder, at)));
    expect(result.status).toBe(0);
    expect(result.lines()).toMatchObject([
      { module: PART, verdict: 'reject', defectClass: 'major', findings: [{ kind: 'open-segment', column: 7 }] },
      { verdict: 'retake' },
      { verdict: 'accept', dotsLocated: 440, unchecked: [], frames: { length: 6 } },
    ]);
    expect(existsSync(data)).toBe(false);
  });

  it('prints nothing if any folder is empty', async () => {
    const folders = [join(captures({ a: 'clean' }), 'a'), scratchFolder()];
    const result = await run(newDataFolder(), 'analyze', '--module', PART, ...folders);
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/no picture/) });
  });
});

describe('inspect', () => {
  it('resumes a lot after a retake, and reports on it', async () => {
    const data = newDataFolder();
    const first = await inspect(data, captures({ s1: 'clean', s2: 'cut' }), '--camera-only');
    expect(first.lines()).toMatchObject([
      { unit: 's1', verdict: 'accept' },
      { unit: 's2', verdict: 'retake' },
      { lot: '007', verdict: 'pending', inspected: 1 },
    ]);
    expect(first.stderr).toMatch(/Too few/);

    const folder = captures({ s1: 'clean', s2: 'open', s3: 'clean' });
    expect(await inspect(data, folder, '--lot-size', '3')).toMatchObject({ status: 2, stdout: '' });
    const report = join(scratchFolder(), 'lot.pdf');
    const second = await inspect(data, folder, '--report', report);
    expect(second.lines()).toMatchObject([
      { unit: 's2', verdict: 'reject' },
      { lot: '007', verdict: 'reject', inspected: 2 },
    ]);
    expect(second.stderr).toMatch(/1 surplus folder/);
    expect(readFileSync(report, 'latin1')).toMatch(/^%PDF/);

    const lot = { lot: '007', supplier: '天马', module: PART, lotSize: 2, verdict: 'reject' };
    expect((await run(data, 'lots', 'list', '--json')).lines()).toMatchObject([lot]);
    const shown = await run(data, 'lots', 'show', '007', '--json');
    expect(shown.lines()).toMatchObject([{ ...lot, units: [{ unit: 's1' }, { unit: 's2', verdict: 'reject' }] }]);
  });

  it('leaves a clean lot pending until its manual checks are waived', async () => {
    const [data, folder] = [newDataFolder(), captures({ s1: 'clean', s2: 'alsoClean' })];
    expect((await inspect(data, folder)).lines().at(-1).verdict).toBe('pending');
    expect((await inspect(data, folder, '--camera-only')).lines()).toMatchObject([{ verdict: 'accept' }]);
  });

  it.each([
    [['--module', 'TM81'], /TM81ABCWVBYA/],
    [['--captures', 'no-such-folder'], /no folder/],
    [['--report', 'no-such-folder/lot.pdf'], /report cannot be written/],
  ])('refuses %j before it stores anything', async (more, message) => {
    const data = newDataFolder();
    const result = await inspect(data, captures({ s1: 'clean' }), ...more);
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(existsSync(data)).toBe(false);
  });
});
