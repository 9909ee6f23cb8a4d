import { useTranslation } from 'react-i18next';
import type { Unit } from '../../src-shared/records/unit.ts';
import { BenchReadings } from '../bench/outcome.tsx';
import { Hint, Sentences } from '../components/layout.tsx';
import { VerdictBanner } from '../components/verdict.tsx';

export function UnitVerdict({ unit }: { unit: Unit }) {
  const { t } = useTranslation();
  const { verdict, defectClass, result } = unit;
  return (
    <VerdictBanner stacked label={t('unit.verdict')} verdict={verdict} defectClass={defectClass}>
      {verdict !== result.verdict && <Hint>{t('unit.cameraSaid', { verdict: t(`verdict.${result.verdict}`) })}</Hint>}
      <Sentences sentences={result.reasons} />
      {verdict === 'retake' && <Hint>{t('unit.retakeHint')}</Hint>}
      {verdict === 'accept' && unit.manualChecksOpen && <Hint>{t('unit.manualOpen')}</Hint>}
      {result.bench && <BenchReadings facts={result.bench} />}
    </VerdictBanner>
  );
}
