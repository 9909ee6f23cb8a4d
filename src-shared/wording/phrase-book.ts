/**
 * English sentences and their translations. `{name}` stands for any text, which is copied as it is, so that a user's
 * own words are never touched. `{name:form}` stands for text of a form that the language words in its own way.
 * `(s)` is an English plural's ending.
 */
export type Phrases = Readonly<Record<string, string>>;

/** Each gives nothing for a text that is not of its form, and the phrase then does not fit. */
export type Forms = Readonly<Record<string, (text: string) => string | undefined>>;

const SLOT = /\{(\w+)(?::(\w+))?\}/g;
/** No message is longer, and a pasted file quoted in one must not make matching slow. */
const MOST_CHARACTERS = 3000;
/** A slot of this name holds a figure. */
const FIGURE = /^n\d?$/;

export const slotsOf = (phrase: string): string[] => [...phrase.matchAll(SLOT)].map(([, name = '']) => name);

/** The fixed words of a phrase, in order. */
const wordsOf = (phrase: string): string[] => phrase.replace(SLOT, '\0').split(/\0|\(s\)/);

function compile([english, translation]: [string, string]) {
  const slots = [...english.matchAll(SLOT)].map(([, name = '', form = '']) => ({ name, form }));
  const source = english
    .replace(SLOT, (_, name: string) => (FIGURE.test(name) ? '\x01' : '\0'))
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replaceAll('\\(s\\)', 's?')
    .replaceAll('\x01', String.raw`(-?\d+(?:[.,]\d+)*)`)
    .replaceAll('\0', '(.+?)');
  return { shape: new RegExp(`^${source}$`, 's'), words: wordsOf(english), slots, translation };
}

/** Gives a message's translation, or nothing when no phrase fits the whole of it. */
export function phraseBook(phrases: Phrases): (message: string, forms: Forms) => string | undefined {
  const fullestFirst = Object.entries(phrases)
    .map(compile)
    .sort((a, b) => b.words.join('').length - a.words.join('').length);
  return (message, forms) => {
    if (message.length > MOST_CHARACTERS) return undefined;
    for (const { shape, words, slots, translation } of fullestFirst) {
      const found = words.every((word) => message.includes(word)) && shape.exec(message);
      if (!found) continue;
      const texts = found.slice(1);
      const worded = new Map(
        slots.map(({ name, form }, at) => [name, form ? forms[form]?.(texts[at] ?? '') : texts[at]]),
      );
      if ([...worded.values()].includes(undefined)) continue;
      return translation.replace(SLOT, (_, name: string) => worded.get(name) ?? '');
    }
    return undefined;
  };
}

/** More sentences than any message has. */
const MOST_SENTENCES = 12;

/** Translates a message that is several in a row. It gives nothing unless every one is known. */
export function inRuns(message: string, translate: (run: string) => string | undefined): string[] | undefined {
  const whole = translate(message);
  if (whole !== undefined) return [whole];
  const ends = [...message.matchAll(/\. /g)].map(({ index }) => index + 1);
  if (ends.length > MOST_SENTENCES) return undefined;
  for (const end of ends) {
    const first = translate(message.slice(0, end));
    const rest = first !== undefined && inRuns(message.slice(end + 1), translate);
    if (rest) return [first, ...rest];
  }
  return undefined;
}
