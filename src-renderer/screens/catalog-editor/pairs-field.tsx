import { ActionIcon, Group, Stack, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { Hint } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';
import { useField } from './draft.ts';
import { AddButton } from './list.tsx';

type Pair = [name: string, text: string];

const recordOf = (pairs: Pair[]) =>
  Object.fromEntries(pairs.filter(([name]) => name.trim()).map(([name, text]) => [name.trim(), text]));

/** Texts under names: an item's measures, or translations. Lines are kept apart while two share a name or lack one. */
export function PairsField({ path }: { path: FieldPath }) {
  const { t } = useWords();
  const { value = {}, set, input, error } = useField(path);
  const [typed, setTyped] = useState<Pair[]>([]);
  const pairs =
    JSON.stringify(recordOf(typed)) === JSON.stringify(value) ? typed : Object.entries(value as Record<string, string>);
  const words = path.at(-1) === 'measures' ? 'sheet.pairs.measures' : 'sheet.pairs.translations';
  const meaning = t(`${words}.text`, { language: String(path.at(-1)) });
  function change(next: Pair[]) {
    setTyped(next);
    set(recordOf(next));
  }
  const isRepeated = (name: string, at: number) => name !== '' && pairs.findIndex((pair) => pair[0] === name) < at;
  return (
    <Stack gap={4} id={input.id}>
      {pairs.map(([name, text], at) => (
        <Group key={at} gap="xs" align="start" wrap="nowrap">
          <TextInput
            size="xs"
            flex={1}
            aria-label={t(`${words}.name`)}
            placeholder={t(`${words}.name`)}
            value={name}
            error={isRepeated(name, at) && t('sheet.repeated')}
            onChange={(event) => change(pairs.with(at, [event.target.value, text]))}
          />
          <TextInput
            size="xs"
            flex={2}
            aria-label={meaning}
            placeholder={meaning}
            value={text}
            onChange={(event) => change(pairs.with(at, [name, event.target.value]))}
          />
          <ActionIcon
            variant="default"
            aria-label={t('sheet.remove', { name })}
            onClick={() => change(pairs.toSpliced(at, 1))}
          >
            <IconTrash size={16} />
          </ActionIcon>
        </Group>
      ))}
      {error && <Hint>{error}</Hint>}
      <AddButton label={t(`${words}.add`)} onClick={() => change([...pairs, ['', '']])} />
    </Stack>
  );
}
