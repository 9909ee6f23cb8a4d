import { Badge, Group, Text } from '@mantine/core';
import type { Sentence } from '../../../src-shared/messages/index.ts';
import type { SwitchingState } from '../../../src-shared/switching/terms.ts';
import { useWords } from '../../i18n/language.ts';
import { StateBadge } from './state-badge.tsx';

interface Line {
  name: string;
  state: SwitchingState;
  whyCoded?: Sentence;
  why: string;
  reducible?: boolean;
}

export function StateLines({ classes }: { classes: Line[] }) {
  const { t, className, ...words } = useWords();
  return classes.map(({ name, state, why, whyCoded = why, reducible }) => (
    <Group key={name} gap="xs" wrap="nowrap" py={2}>
      <Text size="sm" fw={600} w={56} flex="none">
        {className(name)}
      </Text>
      <StateBadge state={state} />
      <Text size="sm">{words.say(whyCoded)}</Text>
      {reducible && (
        <Badge variant="default" radius="sm" miw="max-content">
          {t('suppliers.reducible')}
        </Badge>
      )}
    </Group>
  ));
}
