import { Badge, Group } from '@mantine/core';
import { IconCheck, IconPlayerPlayFilled } from '@tabler/icons-react';
import { PATTERN_ORDER, type RunProgress } from '../../../src-shared/bench/bench.ts';
import { useWords } from '../../i18n/language.ts';

export function PatternSteps({ pattern: current, taken }: Pick<RunProgress, 'pattern' | 'taken'>) {
  const { t } = useWords();
  return (
    <Group gap={6} role="list" aria-label={t('bench.patterns')}>
      {PATTERN_ORDER.map((pattern) => {
        const [done, now] = [taken.includes(pattern), pattern === current];
        const icon = done ? <IconCheck size={14} /> : now && <IconPlayerPlayFilled size={14} />;
        return (
          <Badge
            key={pattern}
            role="listitem"
            aria-current={now}
            size="lg"
            radius="sm"
            tt="none"
            variant={now ? 'filled' : done ? 'light' : 'default'}
            leftSection={icon}
          >
            {t(`pattern.${pattern}`)}
          </Badge>
        );
      })}
    </Group>
  );
}
