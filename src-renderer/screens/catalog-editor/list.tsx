import { ActionIcon, Box, Button, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconArrowUp, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { useWords } from '../../i18n/language.ts';
import { useFieldNames } from '../modules/field-names.ts';
import { fieldId, useField } from './draft.ts';

/** A mistake or a warning about a group as a whole. */
export function Remarks({ path }: { path: FieldPath }) {
  const { error, warning } = useField(path, false);
  const text = error ?? warning;
  if (!text) return null;
  return (
    <Group gap={6} wrap="nowrap" p={4} bg={`var(--mantine-color-${error ? 'red' : 'yellow'}-light)`}>
      <IconAlertTriangle size={16} style={{ flex: 'none' }} />
      <Text size="xs">{text}</Text>
    </Group>
  );
}

export function EntryButtons({ path, at, onMove }: { path: FieldPath; at: number; onMove?: (to: number) => void }) {
  const { t } = useWords();
  const { value, set } = useField(path);
  const entries = value as unknown[];
  const name = `${useFieldNames().label(path)} ${at + 1}`;
  function moveUp() {
    set(entries.toSpliced(at - 1, 2, entries[at], entries[at - 1]));
    onMove?.(at - 1);
  }
  return (
    <Group gap={4} wrap="nowrap" flex="none">
      <ActionIcon variant="default" aria-label={t('sheet.moveUp', { name })} disabled={at === 0} onClick={moveUp}>
        <IconArrowUp size={16} />
      </ActionIcon>
      <ActionIcon
        variant="default"
        aria-label={t('sheet.remove', { name })}
        onClick={() => set(entries.toSpliced(at, 1))}
      >
        <IconTrash size={16} />
      </ActionIcon>
    </Group>
  );
}

export function AddButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <Button size="compact-sm" variant="default" w="max-content" leftSection={<IconPlus size={14} />} onClick={onClick}>
      {label}
    </Button>
  );
}

interface ListProps {
  path: FieldPath;
  fresh?: object;
  children: (path: FieldPath) => ReactNode;
}

export function ListField({ path, fresh = {}, children }: ListProps) {
  const { t } = useWords();
  const { value = [], set, input } = useField(path);
  const entries = value as unknown[];
  return (
    <Stack gap="xs" id={input.id}>
      {entries.map((_, at) => (
        <Box key={at} role="group" id={fieldId([...path, at])} aria-label={`${input.label} ${at + 1}`}>
          <Group gap="xs" align="start" wrap="nowrap">
            <Box flex={1} miw={0}>
              {children([...path, at])}
            </Box>
            <Box mt={25}>
              <EntryButtons path={path} at={at} />
            </Box>
          </Group>
          <Remarks path={[...path, at]} />
        </Box>
      ))}
      <Remarks path={path} />
      <AddButton label={t('sheet.add', { name: input.label.toLowerCase() })} onClick={() => set([...entries, fresh])} />
    </Stack>
  );
}
