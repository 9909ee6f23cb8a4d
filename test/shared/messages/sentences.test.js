import { expect, test } from 'vitest';
import { explainEchoes } from '../../../src-main/adapters/bridge/line-faults.ts';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { CAUSES, wordCauses } from '../../../src-main/adapters/vision/causes.ts';
import { receiptSchema } from '../../../src-shared/lot/requests.ts';
import { compareWiped } from '../../../src-shared/lot/wipe.ts';
import { wordsIn } from '../../../src-shared/messages/language.ts';
import { msg } from '../../../src-shared/messages/index.ts';
import { refusalIn, sentenceSchema } from '../../../src-shared/messages/schemas.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { signatureSchema } from '../../../src-shared/people/signature.ts';
import { differencesFrom } from '../../../src-shared/bench/known-unit.ts';
import { studyMessages } from '../../../src-shared/bench/study.ts';
import { englishIn } from '../../support/english.js';

const { say } = wordsIn('zh');
const untranslated = (messages) => messages.map(say).filter((text) => englishIn(text, 'MSA').length > 0);

test('every retake cause is translated, for one picture and for several', () => {
  const { geometry } = loadModule('TM81ABCWVBYA');
  const given = {
    blurred: [[], [0.12]],
    coarse: [[0.08]],
    shows: [['off'], ['checker-inverse']],
    mismatch: ['more-dots', 'fewer-dots', 'other-shape'].map((how) => [how, geometry]),
  };
  const causes = Object.entries(CAUSES).flatMap(([name, cause]) =>
    typeof cause === 'object' ? cause : given[name].map((values) => cause(...values)),
  );
  const about = (patterns) => causes.flatMap((cause) => wordCauses(new Map(patterns.map((name) => [name, cause]))));
  expect(untranslated([...about(['on']), ...about(['off', 'on-low'])])).toEqual([]);
  expect(say(about(['on'])[1])).toMatch(/^“全显”画面的图像模糊量为 0.12 mm/);
});

test('what the bench checks and a wipe say is translated', () => {
  const mark = (xMm, lengthMm, kind = 'spot') => ({ kind, xMm, yMm: -1, lengthMm, widthMm: lengthMm });
  const before = [mark(1, 0.3), mark(5, 0.3), mark(9, 0, 'dead-dot')];
  const after = [mark(5, 0.5), ...Array.from({ length: 8 }, (_, at) => mark(12 + at, 0.2, 'pinhole'))];
  const rate = (outcome) => ({ count: 1, of: 30, limit: 0.02, upperBound: 0.15, outcome });
  const study = (outcome) => ({
    repeated: 3,
    consistent: 2,
    sizeDeviationMm: 0.002,
    miss: rate(outcome),
    falseAlarm: rate(outcome),
    reviews: 1,
    retakes: 0,
  });
  const echoes = [0x00, 0xff, 0x01, 0x02].map((sent) => ({ sent, read: (sent & ~0x03) | 0x80 }));
  const messages = [
    compareWiped(before, after, 'positive').summaryCoded,
    compareWiped([], [], 'positive').summaryCoded,
    ...differencesFrom({ verdict: 'reject', findings: before }, { verdict: 'review', findings: after }),
    ...['met', 'unproven', 'missed', 'unmeasured'].flatMap((outcome) => studyMessages(study(outcome))),
    ...explainEchoes(echoes, [0, 1, 7], 'DB').faults,
  ];
  expect(untranslated(messages)).toEqual([]);
});

test('several refusals in one message are all translated', () => {
  const refusal = (schema, input) => {
    try {
      return checked(schema, input);
    } catch (error) {
      return say(error.messageCoded);
    }
  };
  expect(refusal(signatureSchema, {})).toBe('请填写责任人姓名。请填写原因。');
  expect(englishIn(refusal(receiptSchema, { lot: 'x'.repeat(200), supplier: 'a\nb', receivedOn: '3/4' }))).toEqual([]);
});

test('a check with no rule of ours still carries a code', () => {
  const { error } = signatureSchema.safeParse(7);
  expect(refusalIn(error)).toMatchObject({ message: error.issues[0].message, messageCoded: { code: 'entry.invalid' } });
});

test('a message from outside must have known codes, and may not nest without end', () => {
  const nested = (levels) => (levels > 0 ? msg('list.lines', { items: [nested(levels - 1)] }) : 'x');
  const given = [nested(3), nested(30), { code: 'no.such' }, { code: 'list.lines', params: { items: null } }];
  expect(given.map((each) => sentenceSchema.safeParse(each).success)).toEqual([true, false, false, false]);
});
