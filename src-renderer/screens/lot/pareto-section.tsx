import { Box, Group, SegmentedControl, Table } from '@mantine/core';
import { useState } from 'react';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { pareto, type Cause, type ParetoScope } from '../../../src-shared/reports/pareto.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';

const SCOPES = ['defects', 'marks'] as const;
const LONGEST_BAR_PX = 170;

export function ParetoSection({ detail }: { detail: LotDetail }) {
  const { t, kind: kindName, ...words } = useWords(detail.module);
  const [scope, setScope] = useState<ParetoScope>('defects');
  const rows = pareto(detail.units, scope);
  const nameOf = ({ source, name }: Cause) =>
    source === 'other' ? t('lot.pareto.other') : source === 'finding' ? kindName(name) : words.catalog(name);
  const body = rows.map((row) => [
    nameOf(row),
    <Group gap="xs" wrap="nowrap">
      <Box h={14} w={(LONGEST_BAR_PX * row.units) / (rows[0]?.units ?? 1)} bg="blue.6" />
      <b>{row.units}</b>
    </Group>,
    t('common.percent', { value: row.cumulativePercent }),
  ]);
  const scopes = SCOPES.map((value) => ({ value, label: t(`lot.pareto.${value}`) }));
  const head = (['cause', 'units', 'cumulative'] as const).map((column) => t(`lot.pareto.${column}`));
  return (
    <Section
      title={t('lot.pareto.title')}
      aside={<SegmentedControl size="xs" data={scopes} value={scope} onChange={setScope} />}
    >
      {rows.length > 0 ? (
        <Table verticalSpacing={3} data={{ head, body }} />
      ) : (
        <Hint size="sm">{t(`lot.pareto.none.${scope}`)}</Hint>
      )}
    </Section>
  );
}
