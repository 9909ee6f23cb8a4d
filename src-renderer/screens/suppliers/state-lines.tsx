import { Badge, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { SwitchingState } from '../../../src-shared/switching/terms.ts';
import { useClassName } from '../../components/names.ts';
import { useWording } from '../../i18n/use-wording.ts';
import { StateBadge } from './state-badge.tsx';

interface Line {
  name: string;
  state: SwitchingState;
  why: string;
  reducible?: boolean;
}

export function StateLines({ classes }: { classes: Line[] }) {
  const { t } = useTranslation();
  const [className, say] = [useClassName(), useWording()];
  return classes.map(({ name, state, why, reducible }) => (
    <Group key={name} gap="xs" wrap="nowrap" py={2}>
      <Text size="sm" fw={600} w={56} flex="none">
        {className(name)}
      </Text>
      <StateBadge state={state} />
      <Text size="sm">{say.message(why)}</Text>
      {reducible && (
        <Badge variant="default" radius="sm" miw="max-content">
          {t('suppliers.reducible')}
        </Badge>
      )}
    </Group>
  ));
}
