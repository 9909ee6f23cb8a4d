import { Alert, Button, Grid, Group, NativeSelect, Stack, Table, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type SubmitEvent } from 'react';
import { useParams } from 'react-router';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Sheet } from '../../../src-shared/reliability/stress-test.ts';
import { api } from '../../api/api.ts';
import { Hint, PageHeader, Section } from '../../components/layout.tsx';
import { Failure, Loaded } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { TestCard } from './test-card.tsx';

interface SheetProps {
  detail: LotDetail;
  sheet: Sheet;
}

function StartForm({ detail, sheet }: SheetProps) {
  const { t, ...words } = useWords(detail.module);
  const [serial, setSerial] = useState('');
  const [name, setName] = useState(sheet.tests[0]?.name ?? '');
  const starting = useMutation(api.lots.reliability.start.mutationOptions({ onSuccess: () => setSerial('') }));
  function submit(event: SubmitEvent) {
    event.preventDefault();
    starting.mutate({ lotId: detail.lot.id, serial, name });
  }
  return (
    <Section title={t('reliability.new')}>
      <Group component="form" onSubmit={submit} align="end" gap="xs">
        <TextInput
          required
          label={t('lot.serial')}
          value={serial}
          onChange={(event) => setSerial(event.target.value)}
        />
        <NativeSelect
          flex={1}
          label={t('reliability.test')}
          data={sheet.tests.map((test) => ({ value: test.name, label: words.catalog(test.name) }))}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" loading={starting.isPending}>
          {t('reliability.start')}
        </Button>
      </Group>
      <Failure error={starting.error} />
    </Section>
  );
}

function SheetSection({ detail, sheet }: SheetProps) {
  const { t, ...words } = useWords(detail.module);
  const { contrastAboveInitial: contrast, currentAtMostInitial: current } = sheet;
  const inHours = (value?: number) => (value ? t('reliability.hours', { value }) : '–');
  const head = (['test', 'condition', 'duration', 'check.recovery'] as const).map((key) => t(`reliability.${key}`));
  const body = sheet.tests.map(({ name, condition, hours, cycles, recoveryHours = sheet.recoveryHours }) => [
    words.catalog(name),
    words.catalog(condition),
    <Text inherit miw="max-content">
      {cycles ? t('reliability.cycles', { value: cycles }) : inHours(hours)}
    </Text>,
    inHours(recoveryHours),
  ]);
  return (
    <Section title={t('reliability.sheet', { section: words.clause(sheet.section) })}>
      <Text size="sm">{words.catalog(sheet.requirement)}</Text>
      {contrast && <Text size="sm">{t('reliability.contrastRule', { limit: contrast })}</Text>}
      {current && <Text size="sm">{t('reliability.currentRule', { limit: current })}</Text>}
      {sheet.oneTestPerUnit && <Text size="sm">{t('reliability.oneTest')}</Text>}
      <Table verticalSpacing={5} fz="xs" data={{ head, body }} />
    </Section>
  );
}

function Tests({ detail, sheet }: SheetProps) {
  const { t } = useWords();
  const query = useQuery(api.lots.reliability.tests.queryOptions({ lotId: detail.lot.id }));
  return (
    <Grid gap="sm">
      <Grid.Col span={{ base: 12, md: 7 }}>
        <Stack gap="sm">
          <StartForm detail={detail} sheet={sheet} />
          <Loaded query={query}>
            {(tests) =>
              tests.length === 0 ? (
                <Hint size="sm">{t('reliability.none')}</Hint>
              ) : (
                tests.toReversed().map((test) => <TestCard key={test.number} detail={detail} test={test} />)
              )
            }
          </Loaded>
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 5 }}>
        <SheetSection detail={detail} sheet={sheet} />
      </Grid.Col>
    </Grid>
  );
}

export function ReliabilityPage() {
  const { t } = useWords();
  const { lotId = '' } = useParams();
  const query = useQuery(api.lots.show.queryOptions({ lotId }));
  return (
    <Loaded query={query}>
      {(detail) => (
        <Stack gap="sm">
          <PageHeader
            title={t('reliability.title')}
            parent={{ to: `/lots/${lotId}`, label: t('lot.title', { lot: detail.lot.lot }) }}
            facts={t('lot.facts', { ...detail.lot })}
            simulated={detail.simulated}
          />
          {detail.module.reliability?.tests.length ? (
            <Tests key={lotId} detail={detail} sheet={detail.module.reliability} />
          ) : (
            <Alert>{t('reliability.noSheet')}</Alert>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
