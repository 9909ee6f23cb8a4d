import { inRuns, phraseBook, type Forms, type Phrases } from '../phrase-book.ts';
import { BENCH_FAULT_PHRASES } from './bench-fault-phrases.ts';
import { BENCH_PHRASES } from './bench-phrases.ts';
import { CARE_PHRASES } from './care-phrases.ts';
import { CATALOG_PHRASES } from './catalog-phrases.ts';
import { CLOSING_PHRASES } from './closing-phrases.ts';
import { PLANT_PHRASES } from './plant-phrases.ts';
import { DURABILITY_PHRASES } from './durability-phrases.ts';
import { ENTRY_PHRASES } from './entry-phrases.ts';
import { FILE_PHRASES } from './file-phrases.ts';
import { LIMIT_PHRASES } from './limit-phrases.ts';
import { LOT_PHRASES, NOTE_PHRASES } from './lot-phrases.ts';
import { PEOPLE_PHRASES } from './people-phrases.ts';
import { PICTURE_PHRASES } from './picture-phrases.ts';
import { SWITCHING_PHRASES } from './switching-phrases.ts';
import { REPORT_PHRASES } from './report-phrases.ts';
import { className, kindName, lookUp, patternName } from './terms.ts';
import { WORK_PHRASES } from './work-phrases.ts';

export const PHRASES: Phrases = {
  ...LOT_PHRASES,
  ...PICTURE_PHRASES,
  ...BENCH_FAULT_PHRASES,
  ...BENCH_PHRASES,
  ...CARE_PHRASES,
  ...ENTRY_PHRASES,
  ...CATALOG_PHRASES,
  ...WORK_PHRASES,
  ...CLOSING_PHRASES,
  ...PEOPLE_PHRASES,
  ...REPORT_PHRASES,
  ...FILE_PHRASES,
  ...LIMIT_PHRASES,
  ...DURABILITY_PHRASES,
  ...PLANT_PHRASES,
  ...SWITCHING_PHRASES,
};

const [messages, notes] = [phraseBook(PHRASES), phraseBook(NOTE_PHRASES)];

const known = (text: string) => inRuns(text, (run) => messages(run, FORMS))?.join('');

/** Faults, marks and a bench's parts are listed with semicolons. */
function knownList(text: string): string | undefined {
  const parts = text.split('; ').map(known);
  return parts.includes(undefined) ? undefined : parts.join('；');
}

const FORMS: Forms = {
  message: known,
  list: knownList,
  /** May be a library's or the system's own words, which stay. */
  cause: (text) => message(text),
  note: (text) => note(text),
  class: className,
  classes: (list) => list.split(' or ').map(className).join('或'),
  kind: (kind) => (/^[a-z -]+$/.test(kind) ? kindName(kind.replaceAll(' ', '-')) : undefined),
  patterns: (list) =>
    /^[a-z", -]+$/.test(list) ? list.replaceAll('"', '').split(', ').map(patternName).join('、') : undefined,
  kinds: (list) => list.split(', ').map(kindName).join('、'),
  choices: (list) => list.replaceAll(' or ', '、'),
  role: lookUp({ inspector: '检验员', engineer: '工程师', manager: '质量主管' }),
  serials: (list) => list.replace(/ and (\d+) more$/, ' 及另外 $1 件'),
  lines: (list) => (list.includes(';') ? undefined : list.replace(/, | and /g, '、')),
  pixels: (list) => list.replaceAll(' and at ', '、'),
  side: lookUp({ left: '左', right: '右', top: '上', bottom: '下' }),
  lot: lookUp({ accept: '接收', reject: '拒收', pending: '待定' }),
  outcome: (text) =>
    text.endsWith(' defective') ? `${className(text.split(' ')[0] ?? '')}不合格品` : FORMS.verdict?.(text),
  verdict: lookUp({ accept: '合格', reject: '不合格', review: '待复判', retake: '重拍' }),
};

/** A line that is not known in full stays in English, since half a translation could mislead. */
export const message = (text: string): string =>
  known(text) ??
  text
    .split('\n')
    .map((line) => known(line) ?? knownList(line) ?? line)
    .join('\n');

export const note = (text: string): string => notes(text, FORMS) ?? text;
