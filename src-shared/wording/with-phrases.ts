import type { Words } from '../messages/language.ts';
import type { Sentence } from '../messages/message.ts';
import { message, note } from './zh/messages.ts';

/** For sentences that have no code yet. */
export function withPhrases(words: Words): Words {
  if (words.language === 'en') return words;
  const worded = (each: Sentence): Sentence => {
    if (typeof each === 'string') return message(note(each));
    const { check, fault } = each.params ?? {};
    const inner = {
      ...(typeof check === 'string' && { check: message(check) }),
      ...(typeof fault === 'string' && { fault: message(fault) }),
    };
    return { ...each, params: { ...each.params, ...inner } };
  };
  return { ...words, say: (sentence) => words.say([sentence].flat().map(worded)) };
}
