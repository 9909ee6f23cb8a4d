import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { renderCapture } from '../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { activeArea } from '../../../src-shared/panel/geometry.ts';
import { run } from '../../support/command-line.js';
import { folderOf } from '../../support/station.js';

const PART = 'TM81ABCWVBYA';
const module = loadModule(PART);
const render = (seed, rig, more, glass = module) =>
  renderCapture(glass, { seed, rig: { mmPerPixel: 0.03, ...rig }, ...more });
const CHECKER = { patterns: ['checker'] };

it.each([
  ['focus', { blurPx: 2 }],
  ['exposure', { exposure: 0.1 }],
  ['resolution', { mmPerPixel: 0.045, blurPx: 0.5 }],
  ['framing', { rotationDeg: 4 }],
])('guides on %s', async (topic, rig) => {
  const folder = folderOf({ 'c.jpg': (await render(1, rig, CHECKER)).checker });
  const [{ advice }] = (await run(folder, 'bench', 'guide', '--json', '--module', PART, join(folder, 'c.jpg'))).lines();
  expect(advice.filter(({ state }) => state === 'bad' || state === 'marginal').map((each) => each.topic)).toEqual([
    topic,
  ]);
});

it('measures glass that departs from the catalog, and confirms it into a user file', async () => {
  const { cellPitch } = module.geometry;
  const geometry = { ...module.geometry, cellPitch: { ...cellPitch, widthMm: cellPitch.widthMm * 0.98 } };
  const folder = folderOf({
    'c.jpg': (await render(1, {}, CHECKER, { ...module, geometry })).checker,
    'x.jpg': 'text',
  });
  const measure = (file, widthMm, ...more) =>
    run(folder, 'bench', 'geometry', '--module', PART, '--active-width', widthMm, join(folder, file), ...more);
  const widthMm = activeArea(geometry).widthMm.toFixed(2);
  expect(await measure('c.jpg', '2.2')).toMatchObject({ status: 2, stderr: expect.stringContaining('millimetres') });
  expect((await measure('x.jpg', widthMm)).status).toBe(2);
  expect((await measure('c.jpg', widthMm, '--confirm', 'QA: #1')).status).toBe(0);
  const confirmed = loadModule(PART, join(folder, 'catalog'));
  expect(Math.abs(confirmed.geometry.cellPitch.widthMm - geometry.cellPitch.widthMm)).toBeLessThan(0.01);
  expect(confirmed.readings.at(-1).text).toContain('Confirmed by QA: #1');
  expect((await run(folder, 'bench', 'log')).stdout).toContain(`confirmed at ${Number(widthMm)} mm`);
});

it('studies capture folders, and refuses a copied trial', async () => {
  const files = {};
  for (const [trial, seed] of Object.entries({ 'A/1': 1, 'A/2': 2, 'B/1': 1 })) {
    for (const [pattern, bytes] of Object.entries(await render(seed))) files[`${trial}/${pattern}.jpg`] = bytes;
  }
  const folder = folderOf(files);
  const study = (...args) => run(folder, 'bench', 'study', '--module', PART, ...args);
  expect((await study('--bad', join(folder, 'A'))).stdout).toMatch(/Miss rate: 2 of 2.*OVER the MSA limit of 2%/);
  expect((await study('--good', join(folder, 'B'))).stderr).toContain('2 or more trials');
  const copies = folderOf({ '1/on.jpg': files['A/1/on.jpg'], '2/on.jpg': files['A/1/on.jpg'] });
  expect((await study('--good', copies)).stderr).toContain('the same pictures');
});
