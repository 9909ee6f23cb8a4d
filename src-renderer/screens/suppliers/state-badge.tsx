import { Badge } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconBan, IconEqual } from '@tabler/icons-react';
import type { SwitchingState } from '../../../src-shared/switching/terms.ts';
import { useWords } from '../../i18n/language.ts';

const LOOKS = {
  normal: { Icon: IconEqual, ground: '#5a626b', ink: 'white' },
  tightened: { Icon: IconArrowUp, ground: '#fcc419', ink: 'black' },
  reduced: { Icon: IconArrowDown, ground: '#237a37', ink: 'white' },
  discontinued: { Icon: IconBan, ground: '#c92a2a', ink: 'white' },
};

export function StateBadge({ state }: { state: SwitchingState }) {
  const { t } = useWords();
  const { Icon, ground, ink } = LOOKS[state];
  return (
    <Badge radius="sm" px={6} miw="max-content" bg={ground} c={ink} leftSection={<Icon size={13} stroke={3} />}>
      {state === 'discontinued' ? t('suppliers.discontinued') : t(`severity.${state}`)}
    </Badge>
  );
}
