import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { manualChecks } from '../../../src-shared/criteria/manual-checks.ts';
import type { ManualOutcome, Unit } from '../../../src-shared/lot/unit.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { useSignature } from '../../components/names.ts';
import { useWords } from '../../i18n/language.ts';
import { EnteredDefect, useReadingText } from '../bench/entered-defects.tsx';
import { ManualDialog } from '../bench/manual-dialog.tsx';

function Recorded({ outcome, module }: { outcome: ManualOutcome; module: Module }) {
  const signature = useSignature();
  const [{ t, ...words }, readingText] = [useWords(module), useReadingText(module)];
  const checks = outcome.failed
    .map(({ title, clause }) => `${words.catalog(title)} (${words.clause(clause)})`)
    .join('; ');
  return (
    <div>
      <Text size="sm" fw={600}>
        {checks ? t('manual.failed', { checks }) : t('manual.passed')}
      </Text>
      {outcome.readings?.map((reading, at) => (
        <EnteredDefect key={at} text={readingText(reading)} failed={reading.failed} />
      ))}
      <Text size="sm">{outcome.note}</Text>
      <Hint>{signature(outcome)}</Hint>
    </div>
  );
}

export function ManualSection({ unit, module }: { unit: Unit; module: Module }) {
  const { t } = useWords();
  const [opened, { open, close }] = useDisclosure();
  const checks = manualChecks(module);
  const outcome = unit.manualOutcomes.at(-1);
  if (checks.length === 0 || unit.position === null) return null;
  const button = (
    <Button size="compact-sm" variant={unit.manualChecksOpen ? 'filled' : 'default'} onClick={open}>
      {t(outcome ? 'manual.correct' : 'manual.record')}
    </Button>
  );
  return (
    <Section title={t('manual.title')} aside={button}>
      {outcome ? (
        <Recorded outcome={outcome} module={module} />
      ) : (
        <Hint size="sm">{unit.manualChecksOpen ? t('manual.hint', { count: checks.length }) : t('manual.waived')}</Hint>
      )}
      {opened && <ManualDialog unit={unit} module={module} onClose={close} />}
    </Section>
  );
}
