// To add a message: write its text in en/AREA.ts and in every other language's AREA.ts, then call
// msg('group.name', { ...params }). `{{name}}` stands for a parameter, and `{{name, format}}` shapes it (see words.ts).
// `name_one` is the text for a `count` of one. Records keep codes, so never rename a released code or its parameters.
import type * as english from './en/index.ts';

type Entries<Group, Prefix extends string = ''> = {
  [Key in keyof Group & string]: Group[Key] extends string | readonly string[]
    ? [`${Prefix}${Key}`, Group[Key]]
    : Entries<Group[Key], `${Prefix}${Key}.`>;
}[keyof Group & string];

type Variant = `${string}_${Intl.LDMLPluralRule}` | '*';
type Texts = { [Entry in Entries<typeof english> as Exclude<Entry[0], Variant>]: Entry[1] };

type Translation<Group> = Group extends string
  ? string
  : Group extends readonly string[]
    ? readonly string[]
    : { [Key in Exclude<keyof Group, Variant>]: Translation<Group[Key]> };
/** What every language must have. */
export type Catalog = Translation<typeof english>;

export type ListCode = { [C in keyof Texts]: Texts[C] extends string ? never : C }[keyof Texts];
export type Code = Exclude<keyof Texts, ListCode>;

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
/** A text with a plural needs its `count`, even where it does not print it. */
type Singular<C extends Code> = `${C}_one` extends Entries<typeof english>[0] ? '{{count}}' : never;
export type Arguments<C extends Code> = [Slots<Texts[C]>] extends [never]
  ? []
  : [params: Params<Slots<Texts[C] | Singular<C>>>];

export function msg<C extends Code>(code: C, ...[params]: Arguments<C>): Message {
  return params ? { code, params } : { code };
}

type Row = 'list.sentences' | 'list.lines' | 'list.semicolons';

/** Several sentences as one message. */
export function inRow(items: readonly Sentence[], code: Row = 'list.sentences'): Message {
  const [first] = items;
  return items.length === 1 && typeof first === 'object' ? first : msg(code, { items });
}

/** Whether a sentence is the message of this code, or has it among its parameters. */
export function mentions(param: Param, code: Code): boolean {
  if (typeof param !== 'object') return false;
  if (!('code' in param)) return param.some((each) => mentions(each, code));
  return param.code === code || mentions(Object.values(param.params ?? {}), code);
}

const NAMES_SHOWN = 8;

/** A list that stays short enough for a sentence. */
export function firstFew(names: readonly string[]): Param {
  const more = names.length - NAMES_SHOWN;
  return more > 0 ? msg('list.andMore', { names: names.slice(0, NAMES_SHOWN), more }) : names;
}
