import { Button, Grid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'react-router';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { mayBePhotographedAgain } from '../../src-shared/records/untested.ts';
import { api } from '../api.ts';
import { PageHeader, Sentences } from '../components/layout.tsx';
import { Loaded } from '../components/loaded.tsx';
import { OcSection } from '../components/oc-section.tsx';
import { PlanSection } from '../components/plan-section.tsx';
import { VerdictBanner } from '../components/verdict.tsx';
import { OpenChecks } from './open-checks.tsx';
import { SampleSection } from './sample-section.tsx';
import { SaveReport } from './save-report.tsx';

function LotView({ detail }: { detail: LotDetail }) {
  const { t } = useTranslation();
  const { lot, plan } = detail;
  return (
    <Stack gap="sm">
      <PageHeader
        title={t('lot.title', { lot: lot.lot })}
        parent={{ to: '/', label: t('shell.lots') }}
        facts={t('lot.facts', { ...lot })}
        simulated={detail.simulated}
      >
        {(detail.inspected < plan.sampleSize || detail.units.some(mayBePhotographedAgain)) && (
          <Button component={Link} to={`/lots/${lot.id}/bench`}>
            {t('bench.open')}
          </Button>
        )}
        <SaveReport lot={lot} />
      </PageHeader>
      <VerdictBanner label={t('lot.verdict')} verdict={detail.verdict}>
        <Sentences sentences={detail.reasons} />
      </VerdictBanner>
      <Grid gap="sm">
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <Stack gap="sm">
            <OpenChecks detail={detail} />
            <SampleSection detail={detail} />
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Stack gap="sm">
            <PlanSection plan={plan} counts={detail.counts} />
            <OcSection plan={plan} />
          </Stack>
        </Grid.Col>
      </Grid>
    </Stack>
  );
}

export function LotPage() {
  const { lotId = '' } = useParams();
  const lot = useQuery(api.lots.show.queryOptions({ lotId }));
  return <Loaded query={lot}>{(detail) => <LotView key={lotId} detail={detail} />}</Loaded>;
}
