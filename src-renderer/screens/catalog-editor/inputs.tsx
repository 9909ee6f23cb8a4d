import { Checkbox, Group, NativeSelect, TagsInput, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { parseDecimal } from '../../../src-shared/text/decimal.ts';
import { useWords } from '../../i18n/language.ts';
import { useFieldNames } from '../modules/field-names.ts';
import { useField } from './draft.ts';

/** What is no number stays text, for the check to name. Addresses and registers are printed in hexadecimal. */
export function numberIn(typed: string): number | string | undefined {
  const plain = typed.normalize('NFKC').trim();
  if (plain === '') return undefined;
  if (/^0x[\da-f]+$/i.test(plain)) return Number(plain);
  const size = parseDecimal(plain.replace(/^[-−]/, ''));
  return size === undefined ? typed : /^[-−]/.test(plain) ? -size : size;
}

const textIn = (typed: string) => (typed.trim() === '' ? undefined : typed);

interface TypedProps {
  path: FieldPath;
  read?: (typed: string) => unknown;
  readOnly?: boolean;
}

/** Shows what was typed, such as "0,50", for as long as that still means the draft's value. */
export function TypedField({ path, read = textIn, readOnly }: TypedProps) {
  const { value, set, input } = useField(path);
  const [typed, setTyped] = useState('');
  const shown =
    JSON.stringify(read(typed)) === JSON.stringify(value)
      ? typed
      : ([value ?? []].flat() as (string | number)[]).join(' ');
  function type(text: string) {
    setTyped(text);
    set(read(text));
  }
  return (
    <TextInput
      {...input}
      autoComplete="off"
      readOnly={readOnly}
      value={shown}
      onChange={(event) => type(event.target.value)}
    />
  );
}

interface ChoiceProps {
  path: FieldPath;
  choices: readonly (string | number)[];
  fallback?: unknown;
}

export function ChoiceField({ path, choices, fallback = '' }: ChoiceProps) {
  const { lookUp } = useWords();
  const { value = fallback, set, input } = useField(path);
  const { choice } = useFieldNames();
  const blank = fallback === '' ? [{ value: '', label: lookUp(`sheet.blank.${String(path.at(-1))}`) ?? '–' }] : [];
  const data = [...blank, ...choices.map((each) => ({ value: String(each), label: choice(String(each)) }))];
  return (
    <NativeSelect
      {...input}
      data={data}
      value={String(value)}
      onChange={(event) => set(choices.find((each) => String(each) === event.target.value))}
    />
  );
}

export function FlagField({ path }: { path: FieldPath }) {
  const { value, set, input } = useField(path);
  return (
    <Checkbox
      id={input.id}
      size="xs"
      mt="xs"
      label={input.label}
      description={input.description}
      checked={value === true}
      onChange={(event) => set(event.target.checked)}
    />
  );
}

interface TicksProps {
  path: FieldPath;
  choices: readonly string[];
  nameOf?: (choice: string) => string;
}

/** A value that is no longer among the choices stays in view, so that it can be unticked. */
export function TicksField({ path, choices, nameOf = String }: TicksProps) {
  const { value = [], set, input } = useField(path);
  const ticked = value as string[];
  return (
    <Checkbox.Group {...input} value={ticked} onChange={set}>
      <Group gap="md" my={4} style={{ rowGap: 4 }}>
        {[...new Set([...choices, ...ticked])].map((each) => (
          <Checkbox key={each} value={each} label={nameOf(each)} styles={{ label: { paddingInlineStart: 5 } }} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}

export function WordsField({ path }: { path: FieldPath }) {
  const { value = [], set, input } = useField(path);
  return (
    <TagsInput
      {...input}
      allowDuplicates
      splitChars={[',', '，', '\t', '\n']}
      value={value as string[]}
      onChange={set}
    />
  );
}
