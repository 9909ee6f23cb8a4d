import { CloseButton, Group, NativeSelect, Text } from '@mantine/core';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { valuesInWords, type JudgedReading } from '../../../src-shared/criteria/manual-readings.ts';
import { VerdictBadge } from '../../components/verdict.tsx';
import { useWords } from '../../i18n/language.ts';

export function useReadingText(module: Module): (reading: JudgedReading) => string {
  const { t, ...words } = useWords(module);
  return (reading) =>
    t('manual.reading', { title: words.catalog(reading.title), zone: reading.zone, values: valuesInWords(reading) });
}

interface EnteredDefectProps {
  text: string;
  failed: boolean | null;
  /** Given where the table leaves the reading to a person. */
  onRule?: (ruling: 'pass' | 'fail') => void;
  onRemove?: () => void;
}

export function EnteredDefect({ text, failed, onRule, onRemove }: EnteredDefectProps) {
  const { t } = useWords();
  return (
    <Group gap="xs" wrap="nowrap">
      <VerdictBadge verdict={failed === null ? 'review' : failed ? 'reject' : 'accept'} />
      <Text size="sm" flex={1}>
        {text}
      </Text>
      {onRule && (
        <NativeSelect
          size="xs"
          aria-label={t('manual.ruling')}
          value={failed === null ? '' : failed ? 'fail' : 'pass'}
          data={[
            { value: '', label: t('manual.ruling'), disabled: true },
            { value: 'pass', label: t('course.passes') },
            { value: 'fail', label: t('course.fails') },
          ]}
          onChange={(event) => onRule(event.target.value === 'fail' ? 'fail' : 'pass')}
        />
      )}
      {onRemove && <CloseButton aria-label={t('manual.remove', { text })} onClick={onRemove} />}
    </Group>
  );
}
