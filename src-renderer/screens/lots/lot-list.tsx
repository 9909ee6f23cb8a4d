import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '../../api/api.ts';
import { Hint } from '../../components/layout.tsx';
import { Loaded } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { ExportMenu } from '../exchange/export-menu.tsx';
import { FilterBar } from './filter-bar.tsx';
import { LotsTable } from './lots-table.tsx';
import { searchFor, useLotFilters } from './use-lot-filters.ts';

/** Picks up lots that the command line or the example job has added meanwhile. */
export const REFRESH_MS = 5000;

export function LotList() {
  const { t } = useWords();
  const { filters, pageKeys, isFiltered, filter, clear, turnTo } = useLotFilters();
  const page = useQuery({
    ...api.lots.search.queryOptions({ ...searchFor(filters), after: pageKeys.at(-1) }),
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
  });
  const next = page.isPlaceholderData ? null : page.data?.next;
  return (
    <Paper withBorder p="sm">
      <Stack gap="sm">
        <FilterBar filters={filters} filter={filter} />
        <Loaded query={page}>
          {({ lots }) =>
            lots.length > 0 ? (
              <LotsTable lots={lots} />
            ) : (
              <Text ta="center" py="xl">
                {t('lots.noMatch')}
              </Text>
            )
          }
        </Loaded>
        <Group gap="xs">
          <ExportMenu size="xs" selection={searchFor(filters)} />
          {isFiltered && (
            <Button size="xs" variant="default" onClick={clear}>
              {t('lots.clear')}
            </Button>
          )}
          <Group gap="xs" ml="auto">
            <Hint size="sm">{t('lots.page', { number: pageKeys.length + 1 })}</Hint>
            <Button
              size="xs"
              variant="default"
              disabled={pageKeys.length === 0}
              onClick={() => turnTo(pageKeys.slice(0, -1))}
            >
              {t('lots.newer')}
            </Button>
            <Button size="xs" variant="default" disabled={!next} onClick={() => next && turnTo([...pageKeys, next])}>
              {t('lots.older')}
            </Button>
          </Group>
        </Group>
      </Stack>
    </Paper>
  );
}
