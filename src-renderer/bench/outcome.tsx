import { Alert, Anchor, Text } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { BenchFacts, BenchOutcome } from '../../src-shared/records/bench.ts';
import type { Unit } from '../../src-shared/records/unit.ts';
import { markInWords } from '../../src-shared/setup/marks.ts';
import { Hint, Sentences } from '../components/layout.tsx';
import { VerdictBanner } from '../components/verdict.tsx';
import { unitPath } from '../lot/unit-path.ts';

const REASONS_SHOWN = 3;

export function BenchReadings({ facts }: { facts: Omit<BenchFacts, 'patternsMs'> }) {
  const { t } = useTranslation();
  const { bus, busFault, supplyCurrentMa: value, description } = facts;
  const current = value === null ? t('bench.noCurrent') : t('bench.current', { value });
  return <Hint>{[t(`bench.bus.${bus}`, { fault: busFault }), current, description].join(' · ')}</Hint>;
}

export function Outcome<T>({ outcome, children }: { outcome?: BenchOutcome<T>; children: (value: T) => ReactNode }) {
  const { t } = useTranslation();
  if (!outcome) return null;
  if (outcome.kind === 'done') return children(outcome.value);
  if (outcome.kind === 'cancelled') return <Alert>{t('bench.cancelled')}</Alert>;
  return (
    <Alert color="orange" icon={<IconPlugConnectedX />} title={t('bench.error')}>
      <Text>{outcome.message}</Text>
      <Hint size="sm">{t('bench.notCounted')}</Hint>
    </Alert>
  );
}

export function LastUnit({ unit }: { unit: Unit }) {
  const { t } = useTranslation();
  const { verdict, defectClass, result, serial } = unit;
  return (
    <VerdictBanner stacked large label={t('unit.verdict')} verdict={verdict} defectClass={defectClass}>
      <Anchor component={Link} to={unitPath(unit)} fw={600}>
        {t('unit.title', { serial })}
      </Anchor>
      <Sentences sentences={result.reasons.slice(0, REASONS_SHOWN)} />
      {verdict === 'retake' && <Hint>{t('bench.retake')}</Hint>}
      {verdict === 'accept' && unit.manualChecksOpen && <Hint>{t('unit.manualOpen')}</Hint>}
      {result.bench?.setAside && (
        <Hint>{t('bench.setAside', { marks: result.bench.setAside.map(markInWords).join('; ') })}</Hint>
      )}
      {result.bench && <BenchReadings facts={result.bench} />}
    </VerdictBanner>
  );
}
