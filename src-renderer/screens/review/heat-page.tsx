import { Anchor, Grid, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { MANUAL_KIND, OTHER_KIND } from '../../../src-shared/review/queue.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { api, type client } from '../../api/api.ts';
import { useQueueKindName } from '../../components/kind-name.ts';
import { Hint, PageHeader, Section } from '../../components/layout.tsx';
import { Loaded } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { FacetSelect, SourceSelect, useFilters, type Filters } from './filters.tsx';
import { HeatDrawing } from './heat-drawing.tsx';
import { pathOf } from './use-queue.ts';

/** The newest ones. An older lot's map is reached from its own page. */
const LOTS_OFFERED = 200;

type FaultMap = Awaited<ReturnType<typeof client.review.heatMap.query>>;

function Recurrences({ map: { recurrences, units, findings } }: { map: FaultMap }) {
  const { t } = useWords();
  const kindName = useQueueKindName();
  return (
    <Section title={t('heat.recurring')}>
      {recurrences.length === 0 && <Hint size="sm">{t(findings > 0 ? 'heat.scattered' : 'heat.noFindings')}</Hint>}
      {recurrences.map(({ xMm, yMm, column, row, kinds, named, units: count }, index) => (
        <div key={index}>
          <Text fw={700}>
            {index + 1}. {t('heat.share', { count, units })} · {kinds.map((kind) => kindName(kind)).join(' · ')}
          </Text>
          <Text size="sm">
            {t('heat.place', { x: xMm.toFixed(1), y: yMm.toFixed(1) })}
            {column !== undefined && ` · ${t('subject.column', { column })}`}
            {row !== undefined && ` · ${t('subject.row', { row })}`}
          </Text>
          <Group gap="sm" style={{ rowGap: 0 }}>
            {named.map((unit) => (
              <Anchor key={unit.id} component={Link} to={pathOf(unit)} size="sm">
                {unit.serial}
              </Anchor>
            ))}
            {count > named.length && '…'}
          </Group>
        </div>
      ))}
      {recurrences.length > 0 && <Hint>{t('heat.advice')}</Hint>}
    </Section>
  );
}

function FaultMapView({ map }: { map: FaultMap }) {
  const { t } = useWords();
  const { lots, units, findings } = map;
  return (
    <Grid gap="sm">
      <Grid.Col span={{ base: 12, md: 9 }}>
        <Section
          title={map.newestLot.module}
          aside={<Hint size="sm">{t('heat.counts', { lots, units, findings })}</Hint>}
        >
          <HeatDrawing map={map} geometry={map.geometry} />
        </Section>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 3 }}>
        <Recurrences map={map} />
      </Grid.Col>
    </Grid>
  );
}

/** A map needs one glass, so a supplier and a part are always chosen: the lot's, if a lot is. */
function useSource({ chosen, lotId, offered }: Filters) {
  const lot = useQuery(api.lots.show.queryOptions(lotId ? { lotId } : skipToken)).data?.lot;
  const wanted = lot ? { ...lot, part: lot.module } : chosen;
  const from = (name: string | undefined) => (each: { supplier: string }) =>
    nameKey(each.supplier) === nameKey(name ?? '');
  const fallback = offered.find(({ part }) => part === wanted.part) ?? offered[0];
  const supplier = offered.find(from(wanted.supplier))?.supplier ?? lot?.supplier ?? fallback?.supplier;
  const ofSupplier = offered.filter(from(supplier));
  const part = lot?.module ?? (ofSupplier.find((each) => each.part === wanted.part) ?? ofSupplier[0])?.part;
  const { simulated } = wanted;
  const search = supplier && part ? { supplier, part, simulated, limit: LOTS_OFFERED } : skipToken;
  const recent = useQuery(api.lots.search.queryOptions(search)).data?.lots ?? [];
  const lots = lot && !recent.some(({ id }) => id === lot.id) ? [...recent, lot] : recent;
  return { simulated, supplier, part, ofSupplier, lots };
}

export function HeatPage() {
  const { t } = useWords();
  const filters = useFilters();
  const { lotId, offered, chosen } = filters;
  const { simulated, supplier, part, ofSupplier, lots } = useSource(filters);
  const hasPlace = (kind: string | undefined) => kind !== MANUAL_KIND && kind !== OTHER_KIND;
  const kind = hasPlace(chosen.kind) ? chosen.kind : undefined;
  const scope = lotId ? { lotId, kind } : supplier && part ? { simulated, supplier, part, kind } : undefined;
  const map = useQuery(api.review.heatMap.queryOptions(scope ?? skipToken));
  return (
    <Stack gap="sm">
      <PageHeader
        title={t('heat.title')}
        parent={{ to: '/review', label: t('queue.title') }}
        facts={t('heat.facts')}
        simulated={simulated}
      />
      <Group gap="sm">
        <FacetSelect required name="supplier" among={offered} value={supplier} filters={filters} />
        <FacetSelect required name="part" among={ofSupplier} value={part} filters={filters} />
        <NativeSelect
          w={220}
          label={t('queue.lot')}
          data={[{ value: '', label: t('heat.allLots') }, ...lots.map(({ id, lot }) => ({ value: id, label: lot }))]}
          value={lotId ?? ''}
          onChange={({ target }) => filters.set('lot', target.value)}
        />
        <FacetSelect
          name="kind"
          among={ofSupplier.filter((each) => hasPlace(each.kind))}
          value={kind}
          filters={filters}
        />
        <SourceSelect filters={filters} simulated={simulated} />
      </Group>
      {scope ? (
        <Loaded query={map}>{(data) => <FaultMapView map={data} />}</Loaded>
      ) : (
        <Loaded query={filters.facets}>
          {() => (
            <Text p="xl" ta="center">
              {t('heat.empty')}
            </Text>
          )}
        </Loaded>
      )}
    </Stack>
  );
}
