import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { parseCondition } from '../../../src-shared/catalog/condition.ts';
import { explain, inEnglish, reasonsIn } from '../../../src-shared/criteria/explain.ts';
import { judge } from '../../../src-shared/criteria/judge.ts';
import { coded, english, msg } from '../../../src-shared/messages/index.ts';
import { preferredLanguage, wordsIn } from '../../../src-shared/messages/language.ts';
import { AT, cleanUnits, lotOf } from '../../main/features/reports/lots.js';
import { englishIn } from '../../support/english.js';

const module = loadModule('TM81ABCWVBYA');
const words = wordsIn('zh', module);
const spot = (sizeMm) => ({ kind: 'spot', xMm: 10, yMm: 2, lengthMm: sizeMm, widthMm: sizeMm });
const figuresIn = (text) => (text.match(/\d+(\.\d+)?/g) ?? []).sort();

/** Enough for any code. */
const params = {
  subject: { ...spot(0.31), kind: 'line', widthMm: 0.04, lengthUncertaintyMm: 0.012, zone: 'A' },
  band: parseCondition('0.02 < width <= dotWidth/4'),
  clause: 'Tianma 12.5 item 2',
  ...{ kind: 'spot', zone: 'A', nearBorder: true, symbols: ['b'], count: 7, patterns: ['on-low', 'checker'] },
  ...{ findings: [0, 1, 2], kinds: ['pinhole'], zones: ['A'], allowed: 2, title: 'pinholes and cracks together' },
  region: { cause: 'dark', pattern: 'off', box: { xMm: 3, yMm: -1, widthMm: 4.2, heightMm: 2.6 } },
  miss: {
    check: 'contrast-ratio',
    outcome: 'doubtful',
    value: 1.9,
    basis: 'catalog',
    min: 3,
    allowance: 1,
    clause: null,
  },
  ...{
    ...coded('fault', msg('bus.shorted', { lines: ['DB3', 'DB4'] })),
    currentMa: 3.5,
    limitMa: 2,
    ...coded('text', msg('reason.glassUnseen')),
  },
};
const source = readFileSync(new URL('../../../src-shared/criteria/explain.ts', import.meta.url), 'utf8');
const codes = [...source.matchAll(/case '([\w-]+)':/g)].map(([, code]) => code);

test.each(codes)('%s has Chinese with the same figures as the English', (code) => {
  const chinese = words.say(explain({ code, params }));
  expect(englishIn(chinese, 'Tianma')).toEqual([]);
  expect(figuresIn(chinese)).toEqual(figuresIn(inEnglish({ code, params })));
});

test('a reject is worded in Chinese, and stays English on record', () => {
  const result = judge(module, [spot(0.45)]);
  expect(reasonsIn(words, result)).toEqual(['A 区点状缺陷（0.45 mm）：尺寸大于 0.20，不允许（Tianma 12.5 第 1 项）']);
  expect(result.reasons[0]).toMatch(/^Spot 0.45 mm in zone A/);
});

const waiver = { who: '王工', at: AT, why: '已在供应商处检验' };
const bad = { defects: [spot(0.45)] };
const LOTS = {
  empty: lotOf(module, []),
  unchecked: lotOf(module, cleanUnits(20)),
  accepted: lotOf(module, [...cleanUnits(19), bad], { waiver }),
  rejected: lotOf(module, [bad]),
  open: lotOf(module, [{ defects: [spot(0.2)] }, { coverage: { retake: [msg('picture.none')] } }]),
};

test.each(Object.keys(LOTS))("the %s lot's reasons and open checks keep their figures in Chinese", (name) => {
  const { reasonsCoded, openChecks } = LOTS[name];
  for (const message of [...reasonsCoded, ...openChecks.map((check) => check.textCoded)]) {
    expect(englishIn(words.say(message)), english(message)).toEqual([]);
    expect(figuresIn(words.say(message))).toEqual(figuresIn(english(message)));
  }
});

test('each figure lands in its own place', () => {
  expect(LOTS.rejected.reasonsCoded.map(words.say)).toEqual([
    '样本量 8，已检 1 件中有轻微不合格品 1 件（Ac 0，Re 1）：已达到拒收数。',
  ]);
});

test("a person's own words are never translated", () => {
  const why = 'Fine so far. Shorten the exposure. {{who}} $1';
  const { reasonsCoded } = lotOf(module, [], { waiver: { ...waiver, why } });
  expect(words.say(reasonsCoded.at(-1))).toBe(`人工检验项目已由 王工 批准免检：${why}`);
  expect(words.say('Shorten the exposure.')).toBe('Shorten the exposure.');
});

test("the system's first known locale is the default", () => {
  expect([['zh-CN', 'en'], ['de', 'zh-Hans'], ['en-GB', 'zh'], ['de'], []].map(preferredLanguage)).toEqual([
    'zh',
    'zh',
    'en',
    'en',
    'en',
  ]);
});
