import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from '../../support/command-line.js';
import { scratchFolder } from '../../support/station.js';

const plan = (line, data = scratchFolder()) => run(data, 'plan', ...line.split(' '));

it("prints a module's plan, major first, and creates no data folder", async () => {
  const data = join(scratchFolder(), 'data');
  const classes = [
    { name: 'major', aql: '0.65', sampleSize: 80, accept: 1, reject: 2 },
    { name: 'minor', aql: '1.0', sampleSize: 50, accept: 1, reject: 2 },
  ];
  const result = await plan('--lot-size 400 --module C81BXBSYSY6WT55XAA --json', data);
  expect(result.lines()).toMatchObject([{ codeLetter: 'H', classes }]);
  expect(existsSync(data)).toBe(false);
});

it('prints a table for people', async () => {
  const { stdout } = await plan('--lot-size 1000 --aql 1 --standard MIL-STD-105E --level ii --severity reduced');
  expect(stdout).toMatch(/code letter J: draw 32 of 1000/);
  expect(stdout).toMatch(/1\.0 +32 +1 +3 /);
});

it.each([
  ['--lot-size 0 --aql 1.0', /whole number from 1/],
  ['--lot-size 10 --aql 0.7', /0\.40, 0\.65/],
  ['--lot-size 10', /--module .* --aql/],
  ['--lot-size 10 --aql 1.0 --module X', /cannot be used with/],
  ['--lot-size 10 --module TM81ABCWVBY', /TM81ABCWVBYA/],
  ['--lot-size 10 --aql 1.0 --levle I', /Did you mean --level/],
])('refuses %s with status 2', async (line, message) => {
  expect(await plan(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

it('gives help with an example and status 0', async () => {
  expect(await plan('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/--json[^]*lcd-iqc plan --/) });
});
