import type { Arguments, Code, ListCode, Message, Param, Sentence } from './message.ts';

/** Turns messages into the words of one language. */
export interface Speaker {
  t: <C extends Code>(code: C, ...params: Arguments<C>) => string;
  /** The texts of a list in the catalog, such as a table's columns. */
  all: (code: ListCode) => string[];
  /** A list is taken as sentences in a row. */
  say: (sentence: Sentence | readonly Sentence[]) => string;
  /** As `{{value, format}}` in a text would. */
  format: (value: Param, format: string) => string;
  /** The first of some codes that has words, where the codes come from data. */
  lookUp: (...codes: string[]) => string | undefined;
}

/** A language's texts by their codes. */
export function flatten(group: object, prefix = '', texts = new Map<string, string>()): Map<string, string> {
  for (const [key, value] of Object.entries(group) as [string, string | object][]) {
    if (typeof value === 'string') texts.set(prefix + key, value);
    else flatten(value, `${prefix}${key}.`, texts);
  }
  return texts;
}

export const SLOT = /\{\{(\w+)(?:, ([^}]+))?\}\}/g;

const pluralRules: Record<string, Intl.PluralRules> = {};
const pluralOf = (count: number, locale: string) =>
  (pluralRules[locale] ??= new Intl.PluralRules(locale)).select(count);

const figure = (options?: Intl.NumberFormatOptions) => (text: string, locale: string) =>
  Number(text).toLocaleString(locale, options);

export const FORMATS: Record<string, (text: string, locale: string) => string> = {
  number: figure(),
  decimals1: figure({ maximumFractionDigits: 1 }),
  decimals2: figure({ maximumFractionDigits: 2 }),
  digits2: figure({ maximumSignificantDigits: 2 }),
  digits3: figure({ maximumSignificantDigits: 3 }),
  time: (iso, locale) => new Date(iso).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
  displayName: (tag, locale) => new Intl.DisplayNames(locale, { type: 'language' }).of(tag) ?? tag,
  capital: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  lower: (text) => text.toLowerCase(),
  spaced: (name) => name.replaceAll('-', ' '),
  quoted: (text) => `"${text}"`,
};

/**
 * A slot's formats apply from left to right, to each item of a list. A format is one of:
 * - `FORMATS`, or `ownFormats`;
 * - a separator of the catalog's `join` group, or `list` for "a, b, and c". A list is otherwise joined by `comma`;
 * - any other group of the catalog, in which the value is looked up. `*` is the text for a name that it lacks.
 */
export function wordsFrom(
  texts: ReadonlyMap<string, string>,
  ownFormats: Record<string, (text: string) => string> = {},
): Speaker {
  const locale = texts.get('language.tag') ?? 'en';

  function formatted(text: string, name: string): string {
    const shape = ownFormats[name] ?? FORMATS[name];
    if (shape) return shape(text, locale);
    return fill(texts.get(`${name}.${text}`) ?? texts.get(`${name}.*`) ?? '{{name}}', { name: text });
  }

  function format(value: Param, formats = ''): string {
    let items = [value].flat().map((item) => (typeof item === 'object' ? word(item) : String(item)));
    for (const name of formats.split(', ').filter(Boolean)) {
      const separator = texts.get(`join.${name}`);
      if (separator !== undefined) items = [items.join(separator)];
      else if (name === 'list') items = [new Intl.ListFormat(locale).format(items)];
      else items = items.map((item) => formatted(item, name));
    }
    return items.join(texts.get('join.comma'));
  }

  const fill = (text: string, params: Message['params'] = {}): string =>
    text.replace(SLOT, (_, name: string, formats?: string) => format(params[name] ?? '', formats));

  function word(value: Message | readonly Param[]): string {
    if (!('code' in value)) return format(value);
    const { code, params } = value;
    const count = params?.count;
    const plural = typeof count === 'number' ? pluralOf(count, locale) : '';
    const text = (count === 0 ? texts.get(`${code}_zero`) : undefined) ?? texts.get(`${code}_${plural}`);
    return fill(text ?? texts.get(code) ?? code, params);
  }

  return {
    t: (code, ...[params]) => word({ code, params }),
    all: (code) => [...texts].filter(([key]) => key.startsWith(`${code}.`)).map(([, text]) => text),
    say: (sentence) => format(sentence, 'sentences'),
    format,
    lookUp: (...codes) => codes.map((code) => texts.get(code)).find((text) => text !== undefined),
  };
}
