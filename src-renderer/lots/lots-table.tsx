import { Anchor, Group, Pagination, Paper, Table } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { LotSummary } from '../../src-shared/records/lot.ts';
import { SimulatedBadge } from '../components/layout.tsx';
import { VerdictBadge } from '../components/verdict.tsx';

const LOTS_A_PAGE = 50;
const COLUMNS = ['lot', 'supplier', 'module', 'receivedOn', 'lotSize', 'inspected', 'verdict'] as const;

export function LotsTable({ lots }: { lots: LotSummary[] }) {
  const { t } = useTranslation();
  const [page, setPage] = useState(1);
  const body = lots.slice((page - 1) * LOTS_A_PAGE, page * LOTS_A_PAGE).map((lot) => [
    <Group gap="xs">
      <Anchor component={Link} to={`/lots/${lot.id}`} fw={600} size="sm">
        {lot.lot}
      </Anchor>
      {lot.simulated && <SimulatedBadge />}
    </Group>,
    lot.supplier,
    lot.module,
    lot.receivedOn,
    t('common.number', { value: lot.lotSize }),
    t('common.outOf', { done: lot.inspected, total: lot.sampleSize }),
    <VerdictBadge verdict={lot.verdict} />,
  ]);
  return (
    <>
      <Paper withBorder p="xs">
        <Table highlightOnHover data={{ head: COLUMNS.map((column) => t(`field.${column}`)), body }} />
      </Paper>
      <Pagination hideWithOnePage total={Math.ceil(lots.length / LOTS_A_PAGE)} value={page} onChange={setPage} />
    </>
  );
}
