import { createHash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { openStation } from '../../../../src-main/station/station.ts';
import { stored } from '../../../../src-shared/messages/index.ts';
import { wordsIn } from '../../../../src-shared/messages/language.ts';
import { run } from '../../../support/command-line.js';
import { copyOfFixture } from '../../../support/fixture.js';

const HEAD = 'caae33c64e4c32a2d9ab5da5ebfc34a843d7ddb1dfd0852e6ccf0318949f41b2';

// Plants hold folders like this one. If it fails, mend the code: the fixture is never made anew.
test('a data folder of the first release opens, verifies and reports', async () => {
  const dataFolder = copyOfFixture();
  const { status, lines } = await run(dataFolder, 'verify', '--json', '--head', HEAD);
  expect([status, lines()]).toMatchObject([0, [{ ok: true, images: 9 }]]);

  const station = await openStation({ dataFolder });
  onTestFinished(() => station.close());
  const lots = await Promise.all((await station.lots.list()).map(({ id }) => station.lots.show(id)));
  expect(lots.map(({ lot, verdict, units }) => [lot.lot, verdict, units.map((unit) => unit.verdict)])).toEqual([
    ['OPEN', 'pending', ['accept']],
    ['BAD', 'reject', ['accept', 'accept', 'reject']],
    ['GOOD', 'accept', ['accept', 'accept', 'accept']],
  ]);
  const [, bad, good] = lots;
  expect(wordsIn('zh').say(stored(good.terms.classes[0], 'why'))).toBe('Inspection starts on normal.');
  const signed = await station.lots.report(good.lot.id, 'zh');
  expect(createHash('sha256').update(signed).digest('hex')).toBe(good.closing.signed.reports.zh);
  expect(Buffer.from(await station.lots.report(bad.lot.id)).toString('latin1')).toMatch(/^%PDF-.*\/Subtype \/Image/s);
  expect(await station.reliability.tests(bad.lot.id)).toMatchObject([{ serial: 'R1' }]);
  expect(await station.people.list()).toMatchObject([{ name: 'Manager 1', role: 'manager' }]);
  expect((await (await station.reports()).factory()).name).toBe('示例工厂');
  expect((await (await station.catalog()).show('OWN-1')).revisions).toHaveLength(1);
});
