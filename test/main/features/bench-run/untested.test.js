import { expect, it, onTestFinished } from 'vitest';
import { openStation } from '../../../../src-main/station/station.ts';
import { stored } from '../../../../src-shared/messages/index.ts';
import { wordsIn } from '../../../../src-shared/messages/language.ts';
import { PATTERNS } from '../../../../src-shared/panel/patterns.ts';
import { folderOf, RECEIPT, scratchFolder } from '../../../support/station.js';

/** Finds nothing, and notes what is missing. */
const vision = {
  async examine(_, pictures) {
    const missingPatterns = PATTERNS.filter((pattern) => !pictures[pattern]);
    return { observations: [], retake: [], missingPatterns, unchecked: [], limits: [], dotsLocated: 440, frames: [] };
  },
  async close() {},
};
const captures = (patterns) => folderOf(Object.fromEntries(patterns.map((each) => [`A/${each}.png`, each])));
const SIGNED = { who: 'QA', why: 'Looks fine' };

async function lotWithGap() {
  const station = await openStation({ dataFolder: scratchFolder(), vision });
  onTestFinished(() => station.close());
  const { lot } = await station.lots.receive({ ...RECEIPT, lotSize: 1 });
  await station.bench.addCaptures(lot.id, captures(PATTERNS.slice(1)));
  return { station, lotId: lot.id, unit: (await station.lots.show(lot.id)).units[0] };
}

it('records an acceptance without a pattern as untested', async () => {
  const { station, unit } = await lotWithGap();
  const { units } = await station.review.decide(unit.id, { ...SIGNED, verdict: 'accept' });
  expect(units[0].decisions[0].why).toBe('Accepted untested, with no picture of unpowered. Looks fine');
});

it("stores that note's code, and the person's words as text", async () => {
  const { station, lotId, unit } = await lotWithGap();
  await station.review.decide(unit.id, { ...SIGNED, verdict: 'accept' });
  const [decision] = (await station.lots.show(lotId)).units[0].decisions;
  expect(wordsIn('zh').say(stored(decision, 'why'))).toBe('未经完整检验而判为合格，缺少未通电画面的图像。Looks fine');
});

it('lets fuller pictures take its place in a complete sample, and keeps the first attempt', async () => {
  const { station, lotId, unit } = await lotWithGap();
  await station.bench.recordManualChecks(unit.id, { who: 'QA', failed: [] });
  expect((await station.bench.addCaptures(lotId, captures(PATTERNS.slice(1)))).alreadyInspected).toEqual(['A']);
  expect(await station.bench.addCaptures(lotId, captures(PATTERNS))).toMatchObject({ added: ['A'], stillNeeded: 0 });
  expect(await station.lots.show(lotId)).toMatchObject({
    verdict: 'accept',
    units: [{ position: 1, verdict: 'accept', manualChecksOpen: false }],
    retakes: [{ id: unit.id, position: null }],
  });
});

it('does not let new pictures replace a defective', async () => {
  const { station, lotId, unit } = await lotWithGap();
  await station.review.decide(unit.id, { ...SIGNED, verdict: 'reject', defectClass: 'major' });
  await expect(station.bench.addUnit(lotId, 'a', { unpowered: Buffer.from('x') })).rejects.toThrow(
    /already in the sample/,
  );
});
