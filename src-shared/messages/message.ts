// To add a message: write its text in en/AREA.ts and in every other language's AREA.ts, then call
// msg('group.name', { ...params }). `{{name}}` stands for a parameter, and `{{name, format}}` shapes it (see words.ts).
// `name_one` is the text for a `count` of one. Records keep codes, so never rename a released code or its parameters.
import type * as english from './en/index.ts';

type Entries<Group, Prefix extends string = ''> = {
  [Key in keyof Group & string]: Group[Key] extends string
    ? [`${Prefix}${Key}`, Group[Key]]
    : Entries<Group[Key], `${Prefix}${Key}.`>;
}[keyof Group & string];

type Variant = `${string}_${Intl.LDMLPluralRule}` | '*';
type Texts = { [Entry in Entries<typeof english> as Exclude<Entry[0], Variant>]: Entry[1] };

type Translation<Group> = {
  [Key in Exclude<keyof Group, Variant>]: Group[Key] extends string ? string : Translation<Group[Key]>;
};
/** What every language must have. */
export type Catalog = Translation<typeof english>;

export type Code = keyof Texts;

/** Text and numbers are printed as they are, and never looked up or filled in again. */
export type Param = string | number | Message | readonly Param[];
export type Message = { code: Code; params?: { [name: string]: Param } };

/** A string is a person's or a library's own words, or was stored before there were codes. */
export type Sentence = Message | string;

type Slots<Text> = Text extends `${string}{{${infer Slot}}}${infer Rest}` ? Slot | Slots<Rest> : never;
type Params<Slot> = {
  [Each in Slot & string as Each extends `${infer Name},${string}` ? Name : Each]: Each extends
    'count' | `${string}, number`
    ? number
    : Param;
};
export type Arguments<C extends Code> = [Slots<Texts[C]>] extends [never] ? [] : [params: Params<Slots<Texts[C]>>];

export function msg<C extends Code>(code: C, ...[params]: Arguments<C>): Message {
  return params ? { code, params } : { code };
}

/** Several sentences as one message. */
export function inRow(items: readonly Sentence[], code: 'list.sentences' | 'list.lines' = 'list.sentences'): Message {
  const [first] = items;
  return items.length === 1 && typeof first === 'object' ? first : msg(code, { items });
}

const NAMES_SHOWN = 8;

/** A list that stays short enough for a sentence. */
export function firstFew(names: readonly string[]): Param {
  const more = names.length - NAMES_SHOWN;
  return more > 0 ? msg('list.andMore', { names: names.slice(0, NAMES_SHOWN), more }) : names;
}
