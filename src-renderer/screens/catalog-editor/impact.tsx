import { Table, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useId, useState } from 'react';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { reasonsIn } from '../../../src-shared/criteria/explain.ts';
import { client } from '../../api/api.ts';
import { JobProgress } from '../../components/job-progress.tsx';
import { Hint, Section, SimulatedBadge } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { VerdictBadge } from '../../components/verdict.tsx';
import { useWords } from '../../i18n/language.ts';

const UNITS_SHOWN = 200;

/** Goes through the part's lots a few at a time, for as long as it is shown or until it is stopped. */
function useImpact(sheet: Module) {
  const [stopped, setStopped] = useState(false);
  const { data, error, hasNextPage, isFetching, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ['impact', useId()],
    queryFn: ({ pageParam }) => client.sheets.impact.mutate({ sheet, after: pageParam }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next,
    staleTime: Infinity,
    gcTime: 0,
  });
  useEffect(() => {
    if (hasNextPage && !isFetching && !stopped && !error) void fetchNextPage();
  }, [hasNextPage, isFetching, stopped, error, fetchNextPage, data]);
  const steps = data?.pages ?? [];
  const sum = (field: 'lots' | 'units') => steps.reduce((total, step) => total + step[field], 0);
  return {
    counts: { lots: sum('lots'), units: sum('units'), total: steps[0]?.totalLots ?? 0 },
    changed: steps.flatMap((step) => step.changed),
    running: !stopped && !error && (hasNextPage || !data),
    stop: () => setStopped(true),
    error,
    retry: refetch,
  };
}

export function Impact({ module }: { module: Module }) {
  const { t, ...words } = useWords(module);
  const { counts, changed, running, stop, error, retry } = useImpact(module);
  const head = [t('field.lot'), t('lot.serial'), t('sheet.impact.before'), t('sheet.impact.after'), t('lot.reason')];
  const body = changed.slice(0, UNITS_SHOWN).map(({ lot, serial, before, after }) => [
    <>
      {lot.lot} {lot.simulated && <SimulatedBadge />}
      <Hint>{lot.supplier}</Hint>
    </>,
    serial,
    <VerdictBadge {...before} />,
    <VerdictBadge verdict={after.verdict} defectClass={after.defectClass} />,
    <Text size="xs">{reasonsIn(words, after)[0]}</Text>,
  ]);
  return (
    <Section title={t('sheet.impact.title')}>
      <Failure error={error} retry={retry} />
      {running && (
        <JobProgress
          label={t('sheet.impact.running')}
          done={counts.lots}
          total={counts.total}
          stopping={false}
          onCancel={stop}
        />
      )}
      {!running && !error && (
        <Text role="status" size="sm" fw={600}>
          {t('sheet.impact.summary', { ...counts, changed: changed.length })}
        </Text>
      )}
      {changed.length > 0 && <Table verticalSpacing={3} data={{ head, body }} />}
      {changed.length > UNITS_SHOWN && <Hint>{t('list.more', { count: changed.length - UNITS_SHOWN })}</Hint>}
      <Hint>{t('sheet.impact.hint')}</Hint>
    </Section>
  );
}
