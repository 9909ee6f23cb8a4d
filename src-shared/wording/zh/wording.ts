import { phraseBook, type Forms } from '../phrase-book.ts';
import type { Wording } from '../wording.ts';
import { inChinese } from './explanations.ts';
import * as optics from './optics.ts';
import { PHRASES } from './phrases.ts';
import { className, kindName, lookUp, patternName } from './terms.ts';

const translate = phraseBook(PHRASES);

const FORMS: Forms = {
  message,
  class: className,
  kind: (kind) => kindName(kind.replaceAll(' ', '-')),
  patterns: (list) => list.replaceAll('"', '').split(', ').map(patternName).join('、'),
  serials: (list) => list.replace(/ and (\d+) more$/, ' 及另外 $1 件'),
};

/** A message may be several in a row, on lines of their own or as sentences. */
function message(text: string): string {
  const whole = translate(text, FORMS);
  if (whole !== undefined) return whole;
  if (text.includes('\n')) return text.split('\n').map(message).join('\n');
  const sentences = text.split(/(?<=\.) (?=[A-Z])/).map((sentence) => translate(sentence, FORMS));
  return sentences.includes(undefined) ? text : sentences.join('');
}

/** `texts` holds a module's catalog texts in Chinese. */
export function chineseWording(texts: Record<string, string>): Wording {
  const catalog = lookUp(texts);
  // A clause is its vendor, section and item in a row, so each is looked for inside it.
  const longestFirst = Object.keys(texts).sort((a, b) => b.length - a.length);
  function clause(text: string): string {
    const part = longestFirst.find((each) => ` ${text} `.includes(` ${each} `));
    if (part === undefined) return text.replace(/\bitem (\S+)$/, '第 $1 项');
    const at = ` ${text} `.indexOf(` ${part} `);
    return clause(text.slice(0, at)) + catalog(part) + clause(text.slice(at + part.length));
  }
  const explanation: Wording['explanation'] = (reason) => inChinese(reason, { message, catalog, clause });
  return {
    language: 'zh',
    message,
    catalog,
    clause,
    kind: kindName,
    explanation,
    unitReasons: ({ explanations }) => explanations.map(explanation),
    optics,
  };
}
