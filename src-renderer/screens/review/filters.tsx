import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router';
import type { Facet } from '../../../src-shared/review/queue.ts';
import { api } from '../../api/api.ts';
import { useQueueKindName } from '../../components/kind-name.ts';
import { useWords } from '../../i18n/language.ts';

/** Kept in the address, so that coming back from a unit finds the same list. */
export function useFilters() {
  const [params, setParams] = useSearchParams();
  const facets = useQuery(api.review.facets.queryOptions());
  const all = facets.data ?? [];
  const get = (name: string) => params.get(name) ?? undefined;
  const onlySimulated = all.length > 0 && all.every(({ simulated }) => simulated);
  const simulated = params.has('lots') ? get('lots') === 'simulated' : onlySimulated;
  const state = (['review', 'reject'] as const).find((each) => each === get('state'));
  function set(name: string, value: string) {
    // Real and simulated lots have their own suppliers, and a lot has one supplier and part.
    const next = new URLSearchParams(name === 'lots' ? {} : params);
    if (name === 'supplier' || name === 'part') next.delete('lot');
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  }
  const chosen = { simulated, state, supplier: get('supplier'), part: get('part'), kind: get('kind') };
  return { chosen, lotId: get('lot'), set, facets, offered: all.filter((each) => each.simulated === simulated) };
}

export type Filters = ReturnType<typeof useFilters>;

interface FacetSelectProps {
  name: 'supplier' | 'part' | 'kind';
  among: Facet[];
  value: string | undefined;
  required?: boolean;
  filters: Filters;
}

export function FacetSelect({ name, among, value, required, filters }: FacetSelectProps) {
  const { t } = useWords();
  const kindName = useQueueKindName();
  const values = [...new Set([...among.map((facet) => facet[name]), value ?? ''])].filter(Boolean).sort();
  const options = values.map((each) => ({ value: each, label: name === 'kind' ? kindName(each) : each }));
  return (
    <NativeSelect
      w={220}
      label={t(`queue.${name}`)}
      data={required ? options : [{ value: '', label: t('queue.any') }, ...options]}
      value={value ?? ''}
      onChange={({ target }) => filters.set(name, target.value)}
    />
  );
}

export function SourceSelect({ filters, simulated }: { filters: Filters; simulated: boolean }) {
  const { t } = useWords();
  return (
    <NativeSelect
      w={160}
      label={t('queue.source')}
      data={(['real', 'simulated'] as const).map((value) => ({ value, label: t(`queue.${value}`) }))}
      value={simulated ? 'simulated' : 'real'}
      onChange={({ target }) => filters.set('lots', target.value)}
    />
  );
}
