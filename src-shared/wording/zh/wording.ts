import type { Wording } from '../wording.ts';
import { inChinese } from './explanations.ts';
import { message, note } from './messages.ts';
import * as optics from './optics.ts';
import { kindName } from './terms.ts';

/** `texts` holds a module's catalog texts in Chinese. */
export function chineseWording(texts: Record<string, string>): Wording {
  // The station itself writes a reading when a measured geometry is confirmed.
  const catalog = (text: string) => (Object.hasOwn(texts, text) ? String(texts[text]) : message(text));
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
    note,
    catalog,
    clause,
    kind: kindName,
    explanation,
    unitReasons: ({ explanations }) => explanations.map(explanation),
    optics,
  };
}
