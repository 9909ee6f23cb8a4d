import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useWords } from '../i18n/language.ts';

interface JobProgressProps {
  label: string;
  done: number;
  total: number;
  stopping: boolean;
  onCancel: () => void;
}

export function JobProgress({ label, done, total, stopping, onCancel }: JobProgressProps) {
  const { t } = useWords();
  return (
    <Group wrap="nowrap" w="100%">
      <Stack gap={4} flex={1} miw={0}>
        <Group justify="space-between">
          <Text size="sm">{stopping ? t('common.stopping') : label}</Text>
          {total > 0 && <Text size="sm">{t('common.outOf', { done, total })}</Text>}
        </Group>
        <Progress value={total > 0 ? (100 * done) / total : 0} aria-label={label} />
      </Stack>
      <Button variant="default" disabled={stopping} onClick={onCancel}>
        {t('common.cancel')}
      </Button>
    </Group>
  );
}
