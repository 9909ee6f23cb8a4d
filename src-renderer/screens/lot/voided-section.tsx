import { Table } from '@mantine/core';
import type { VoidedUnit } from '../../../src-shared/lot/lot-events.ts';
import { Section } from '../../components/layout.tsx';
import { useSignature } from '../../components/names.ts';
import { VerdictBadge } from '../../components/verdict.tsx';
import { useWords } from '../../i18n/language.ts';

export function VoidedSection({ voided }: { voided: VoidedUnit[] }) {
  const { t } = useWords();
  const signature = useSignature();
  if (voided.length === 0) return null;
  const head = [t('lot.serial'), t('field.verdict'), t('lot.voidedBy'), t('lot.reason')];
  const body = voided.map(({ unit, why, ...signed }) => [
    unit.serial,
    <VerdictBadge verdict={unit.verdict} defectClass={unit.defectClass} />,
    signature(signed),
    why,
  ]);
  return (
    <Section title={t('lot.voided')}>
      <Table verticalSpacing={5} data={{ head, body }} />
    </Section>
  );
}
