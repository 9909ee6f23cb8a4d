import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { explainEchoes } from '../../../src-main/adapters/bridge/line-faults.ts';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { CAUSES, wordCauses } from '../../../src-main/adapters/vision/causes.ts';
import { receiptSchema } from '../../../src-shared/lot/requests.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { signatureSchema } from '../../../src-shared/people/signature.ts';
import { differencesFrom } from '../../../src-shared/bench/known-unit.ts';
import { studyInWords } from '../../../src-shared/bench/study.ts';
import { compareWiped } from '../../../src-shared/lot/wipe.ts';
import { slotsOf } from '../../../src-shared/wording/phrase-book.ts';
import { NOTE_PHRASES } from '../../../src-shared/wording/zh/lot-phrases.ts';
import { message, PHRASES } from '../../../src-shared/wording/zh/messages.ts';
import { englishIn } from '../../support/english.js';

const ROOT = join(import.meta.dirname, '../../..');
const phrases = Object.entries({ ...PHRASES, ...NOTE_PHRASES });
const untranslated = (messages) => messages.filter((text) => englishIn(message(text), 'MSA').length > 0);

test('a translation has the slots of its English', () => {
  const differs = ([english, chinese]) => slotsOf(english).sort().join() !== slotsOf(chinese).sort().join();
  expect(phrases.filter(differs)).toEqual([]);
});

test('every retake cause is translated, for one picture and for several', () => {
  const { geometry } = loadModule('TM81ABCWVBYA');
  const given = {
    blurred: [[], [0.12]],
    coarse: [[0.08]],
    shows: [['off'], ['checker-inverse']],
    mismatch: ['more-dots', 'fewer-dots', 'other-shape'].map((how) => [how, geometry]),
  };
  const causes = Object.entries(CAUSES).flatMap(([name, cause]) =>
    typeof cause === 'string' ? cause : given[name].map((values) => cause(...values)),
  );
  const about = (patterns) => causes.flatMap((cause) => wordCauses(new Map(patterns.map((name) => [name, cause]))));
  expect(untranslated([...about(['on']), ...about(['off', 'on-low'])])).toEqual([]);
  expect(message(about(['on'])[1])).toMatch(/^“全显”画面的图像模糊量为 0.12 mm/);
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
    compareWiped(before, after, 'positive').summary,
    compareWiped([], [], 'positive').summary,
    ...differencesFrom({ verdict: 'reject', findings: before }, { verdict: 'review', findings: after }),
    ...['met', 'unproven', 'missed', 'unmeasured'].flatMap((outcome) => studyInWords(study(outcome))),
    explainEchoes(echoes, [0, 1, 7], 'DB').faults.join('; '),
  ];
  expect(untranslated(messages)).toEqual([]);
});

test('several refusals in one message are all translated', () => {
  const refusal = (schema, input) => {
    try {
      return checked(schema, input);
    } catch (error) {
      return message(error.message);
    }
  };
  expect(refusal(signatureSchema, {})).toBe('请填写责任人姓名。请填写原因。');
  expect(englishIn(refusal(receiptSchema, { lot: 'x'.repeat(200), supplier: 'a\nb', receivedOn: '3/4' }))).toEqual([]);
});

test('a message that is not known in full stays as it is', () => {
  for (const text of ['', 'Fine so far.', 'Shorten the exposure. Then call us.', 'Straighten it. '.repeat(500)]) {
    expect(message(text)).toBe(text);
  }
});

/** Where the messages that people meet in the app are written. */
const SOURCES = [
  'src-main/{features/{lots,bench-run,bench-care,people},adapters/{camera,bridge}}/*.ts',
  'src-main/adapters/vision/{causes,conclude,decode,pool}.ts',
  'src-main/features/catalog/{revise,sheet-file}.ts',
  'src-shared/{records,setup,review}/*.ts',
  'src-shared/criteria/manual-readings.ts',
];
/** These are only met on the command line, or by a program that calls the station wrongly. */
const LEFT_IN_ENGLISH = [
  /keeping.(restore|schedule|verify)\.ts$/,
  /(flash|ports|capture-commands|add-captures|capture-run|server|gate)\.ts$/,
  /^(Send|Ask for the report|The batch is too long)/,
  /There is no lot|"lots list"|--supplier|was received with|common code letter|to resume it, or another/,
];

/** The runs of three words or more between a text's punctuation and placeholders. */
const runsOf = (text) =>
  text
    .split(/"lcd-iqc [^"]*|[^A-Za-z' -]/)
    .map((run) => run.trim())
    .filter((run) => /\S+ \S+ \S+/.test(run));

function textsIn(node) {
  const isSlip = ts.isNewExpression(node) && node.expression.getText() === 'Error';
  if (isSlip || ts.isTaggedTemplateExpression(node)) return [];
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return [node.text];
  return node.getChildren().flatMap(textsIn);
}

test('no message was added or reworded without its phrase', () => {
  const book = phrases
    .map(([english]) => `${english.replaceAll('(s)', 's')}\n${english.replaceAll('(s)', '')}`)
    .join('\n');
  const isLeft = (text) => LEFT_IN_ENGLISH.some((shape) => shape.test(text));
  const runs = globSync(SOURCES, { cwd: ROOT })
    .filter((file) => !isLeft(file))
    .flatMap((file) =>
      textsIn(ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), ts.ScriptTarget.Latest, true)),
    )
    .filter((text) => !isLeft(text) && message(text) === text)
    .flatMap((text) => runsOf(text).map((run) => ({ run, text })));
  expect(runs.length).toBeGreaterThan(150);
  expect([...new Set(runs.filter(({ run }) => !book.includes(run)).map(({ text }) => text))]).toEqual([]);
});
