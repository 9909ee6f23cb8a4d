import { Alert, Anchor, Button, SimpleGrid, Stack } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'react-router';
import type { BenchSettings } from '../../src-shared/records/bench-settings.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { mayBePhotographedAgain } from '../../src-shared/records/untested.ts';
import { mayBeWiped } from '../../src-shared/setup/wipe.ts';
import { api, client } from '../api.ts';
import { PageHeader, Section } from '../components/layout.tsx';
import { Failure, Loaded } from '../components/loaded.tsx';
import { PlanSection } from '../components/plan-section.tsx';
import { VerdictBadge } from '../components/verdict.tsx';
import { useUsbCamera } from '../usb-camera/use-usb-camera.ts';
import { KnownUnitNotice } from './known-unit-notice.tsx';
import { LivePicture } from './live-picture.tsx';
import { LastUnit, Outcome } from './outcome.tsx';
import { Running } from './running.tsx';
import { SerialForm } from './serial-form.tsx';
import { useBenchStatus } from './use-bench-status.ts';

/** The latest few, whose modules are still at hand. */
const WIPES_OFFERED = 5;

function Workplace({ detail, settings }: { detail: LotDetail; settings: BenchSettings }) {
  const { t } = useTranslation();
  const { lot, plan, inspected, units } = detail;
  const [serial, setSerial] = useState('');
  const running = useMutation({
    mutationFn: (job: { serial: string } | { unitId: string }) =>
      'serial' in job
        ? client.bench.run.mutate({ lotId: lot.id, ...job })
        : client.bench.wipe.mutate({ lotId: lot.id, ...job }),
  });
  const status = useBenchStatus(running.isPending);
  const usb = useUsbCamera(settings.kind === 'hardware' && !lot.simulated ? settings.camera : undefined);
  const busy = running.isPending || status.progress !== null;
  const complete = inspected >= plan.sampleSize;
  function run(chosen: string) {
    setSerial(chosen);
    running.mutate(
      { serial: chosen },
      { onSuccess: (outcome) => outcome.kind === 'done' && outcome.value.verdict !== 'retake' && setSerial('') },
    );
  }
  const ready = !busy && (!usb.wanted || usb.open !== undefined);
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
      <Stack gap="sm">
        {lot.simulated === (settings.kind === 'virtual') && <KnownUnitNotice module={lot.module} linked />}
        <Section
          title={t('lot.sample', { done: inspected, total: plan.sampleSize })}
          aside={<VerdictBadge verdict={detail.verdict} />}
        >
          {complete && (
            <Anchor component={Link} to={`/lots/${lot.id}`}>
              {t('bench.complete')}
            </Anchor>
          )}
          {(!complete || units.some(mayBePhotographedAgain)) && (
            <SerialForm detail={detail} serial={serial} ready={ready} onChange={setSerial} onRun={run} />
          )}
          {busy && <Running status={status} />}
        </Section>
        <Failure error={running.error} />
        <Outcome outcome={running.data}>{(unit) => <LastUnit unit={unit} />}</Outcome>
        {units
          .filter((unit) => mayBeWiped(unit, detail.module.polarity))
          .slice(-WIPES_OFFERED)
          .reverse()
          .map(({ id, serial }) => (
            <Button key={id} variant="default" disabled={!ready} onClick={() => running.mutate({ unitId: id })}>
              {t('bench.wipe', { serial })}
            </Button>
          ))}
      </Stack>
      <Stack gap="sm">
        <LivePicture usb={usb} pictureNumber={busy || running.data ? status.pictureNumber : 0} />
        <PlanSection plan={plan} counts={detail.counts} />
      </Stack>
    </SimpleGrid>
  );
}

function BenchView({ detail, settings }: { detail: LotDetail; settings: BenchSettings }) {
  const { t } = useTranslation();
  const { lot } = detail;
  return (
    <Stack gap="sm">
      <PageHeader
        title={t('bench.title')}
        parent={{ to: `/lots/${lot.id}`, label: t('lot.title', { lot: lot.lot }) }}
        facts={t('lot.facts', { ...lot })}
        simulated={lot.simulated}
      />
      {settings.kind === 'virtual' && !lot.simulated ? (
        <Alert>
          {t('bench.notSetUp')}{' '}
          <Anchor component={Link} to="/bench" inherit>
            {t('bench.toSetUp')}
          </Anchor>
        </Alert>
      ) : (
        <Workplace key={lot.id} detail={detail} settings={settings} />
      )}
    </Stack>
  );
}

export function BenchPage() {
  const { lotId = '' } = useParams();
  const lot = useQuery(api.lots.show.queryOptions({ lotId }));
  const saved = useQuery(api.bench.settings.queryOptions(undefined, { gcTime: 0 }));
  return (
    <Loaded query={lot}>
      {(detail) => <Loaded query={saved}>{(settings) => <BenchView detail={detail} settings={settings} />}</Loaded>}
    </Loaded>
  );
}
