import { Anchor, Button, Group, NativeSelect, Paper, Stack, Table, Text } from '@mantine/core';
import { IconFlame } from '@tabler/icons-react';
import { Link, useLocation } from 'react-router';
import type { QueuePage as Page } from '../../../src-shared/review/queue.ts';
import { useQueueKindName } from '../../components/kind-name.ts';
import { PageHeader } from '../../components/layout.tsx';
import { Failure, Loaded } from '../../components/loaded.tsx';
import { VerdictBadge } from '../../components/verdict.tsx';
import { useWords } from '../../i18n/language.ts';
import { FacetSelect, SourceSelect, useFilters } from './filters.tsx';
import { pathOf, useQueue, type QueueTrail } from './use-queue.ts';

const COLUMNS = ['serial', 'verdict', 'kind', 'supplier', 'part', 'lot', 'inspected', 'standing'] as const;

function QueueTable({ units }: Pick<Page, 'units'>) {
  const { t } = useWords();
  const kindName = useQueueKindName();
  const { pathname, search } = useLocation();
  const trail: QueueTrail = { back: pathname + search, paths: units.map(pathOf) };
  if (units.length === 0)
    return (
      <Text p="xl" ta="center">
        {t('queue.empty')}
      </Text>
    );
  return (
    <Table highlightOnHover aria-label={t('queue.title')}>
      <Table.Thead>
        <Table.Tr>
          {COLUMNS.map((name) => (
            <Table.Th key={name}>{t(`queue.${name}`)}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {units.map((unit) => (
          <Table.Tr key={unit.id}>
            <Table.Td>
              <Anchor component={Link} to={pathOf(unit)} state={trail} fw={600} fz="sm">
                {unit.serial}
              </Anchor>
            </Table.Td>
            <Table.Td>
              <VerdictBadge verdict={unit.verdict} defectClass={unit.defectClass} />
            </Table.Td>
            <Table.Td>{unit.kinds.map((kind) => kindName(kind)).join(' · ')}</Table.Td>
            <Table.Td>{unit.supplier}</Table.Td>
            <Table.Td>{unit.part}</Table.Td>
            <Table.Td>
              <Anchor component={Link} to={`/lots/${unit.lotId}`} fz="sm">
                {unit.lot}
              </Anchor>
            </Table.Td>
            <Table.Td>{t('queue.at', { at: unit.inspectedAt })}</Table.Td>
            <Table.Td fw={unit.state === 'review' ? 700 : undefined}>
              {t(unit.state === 'review' ? 'queue.waiting' : unit.reviews > 0 ? 'queue.reviewed' : 'queue.unreviewed')}
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export function QueuePage() {
  const { t } = useWords();
  const { search } = useLocation();
  const filters = useFilters();
  const queue = useQueue(filters);
  const { chosen, offered } = filters;
  return (
    <Stack gap="sm">
      <PageHeader title={t('queue.title')} facts={t('queue.facts')} simulated={chosen.simulated}>
        <Button component={Link} to={`/review/map${search}`} variant="default" leftSection={<IconFlame size={18} />}>
          {t('heat.title')}
        </Button>
      </PageHeader>
      <Group gap="sm">
        <NativeSelect
          w={220}
          label={t('queue.show')}
          data={(['', 'review', 'reject'] as const).map((value) => ({
            value,
            label: t(`queue.states.${value || 'both'}`),
          }))}
          value={chosen.state ?? ''}
          onChange={({ target }) => filters.set('state', target.value)}
        />
        {(['supplier', 'part', 'kind'] as const).map((name) => (
          <FacetSelect key={name} name={name} among={offered} value={chosen[name]} filters={filters} />
        ))}
        <SourceSelect filters={filters} simulated={chosen.simulated} />
      </Group>
      <Failure error={filters.facets.error} retry={() => filters.facets.refetch()} />
      <Loaded query={queue}>
        {({ pages }) => (
          <Paper withBorder>
            <QueueTable units={pages.flatMap(({ units }) => units)} />
          </Paper>
        )}
      </Loaded>
      {queue.hasNextPage && (
        <Button
          variant="default"
          mx="auto"
          loading={queue.isFetchingNextPage}
          onClick={() => void queue.fetchNextPage()}
        >
          {t('queue.more')}
        </Button>
      )}
    </Stack>
  );
}
