import { Alert, Button, Grid, Stack } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate, useParams } from 'react-router';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import type { Unit } from '../../src-shared/records/unit.ts';
import { api } from '../api.ts';
import { Hint, PageHeader, Section } from '../components/layout.tsx';
import { Loaded } from '../components/loaded.tsx';
import { unitPath } from '../lot/unit-path.ts';
import { LostPage } from '../shell/shell.tsx';
import { FindingsList } from './findings-list.tsx';
import { ManualSection } from './manual-section.tsx';
import { OpticsSection, ResolvingSection } from './optics-section.tsx';
import { PictureViewer } from './picture-viewer.tsx';
import { ReviewSection } from './review-section.tsx';
import { UnitVerdict } from './unit-verdict.tsx';

function UnitHeader({ detail: { lot, units }, unit }: { detail: LotDetail; unit: Unit }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const step = (by: number) => {
    const other = units.find(({ position }) => unit.position !== null && position === unit.position + by);
    return { variant: 'default', disabled: !other, onClick: () => other && void navigate(unitPath(other)) };
  };
  return (
    <PageHeader
      title={t('unit.title', { serial: unit.serial })}
      parent={{ to: `/lots/${lot.id}`, label: t('lot.title', { lot: lot.lot }) }}
      facts={t('unit.facts', { module: lot.module, at: new Date(unit.inspectedAt) })}
      simulated={unit.simulated}
    >
      <Button {...step(-1)} leftSection={<IconChevronLeft size={18} />}>
        {t('unit.previous')}
      </Button>
      <Button {...step(1)} rightSection={<IconChevronRight size={18} />}>
        {t('unit.next')}
      </Button>
    </PageHeader>
  );
}

function Caveats({ title, lines }: { title: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <Section title={title}>
      {lines.map((line) => (
        <Hint key={line}>{line}</Hint>
      ))}
    </Section>
  );
}

function UnitView({ detail: { module, plan }, unit }: { detail: LotDetail; unit: Unit }) {
  const { t } = useTranslation();
  const { findings, unchecked, limits } = unit.result;
  const [selected, setSelected] = useState<number>();
  const [pattern, setPattern] = useState(
    (findings.find(({ outcome }) => outcome === 'exceeds') ?? findings[0])?.pattern ?? 'on',
  );
  const frame = unit.frames.find((each) => each.pattern === pattern) ?? unit.frames[0];
  function select(index: number | undefined) {
    setSelected(index);
    if (index !== undefined) setPattern(findings[index]?.pattern ?? pattern);
  }
  return (
    <Grid gap="sm">
      <Grid.Col span={{ base: 12, md: 8 }}>
        {frame ? (
          <PictureViewer
            module={module}
            unit={unit}
            frame={frame}
            selected={selected}
            onPattern={setPattern}
            onSelect={select}
          />
        ) : (
          <Alert>{t(unit.result.bench?.bus === 'failed' ? 'viewer.busFailed' : 'viewer.noPictures')}</Alert>
        )}
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 4 }}>
        <Stack gap="sm">
          <UnitVerdict unit={unit} />
          <FindingsList findings={findings} selected={selected} onSelect={select} />
          <ReviewSection unit={unit} plan={plan} />
          <ManualSection unit={unit} module={module} />
          <Caveats title={t('unit.unchecked')} lines={unchecked.length > 0 ? [unchecked.join(' · ')] : []} />
          <Caveats title={t('unit.limits')} lines={limits} />
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 6 }}>
        <OpticsSection unit={unit} />
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 6 }}>
        <ResolvingSection unit={unit} />
      </Grid.Col>
    </Grid>
  );
}

export function UnitPage() {
  const { lotId = '', unitId } = useParams();
  const lot = useQuery(api.lots.show.queryOptions({ lotId }));
  return (
    <Loaded query={lot}>
      {(detail) => {
        const unit = [...detail.units, ...detail.retakes].find(({ id }) => id === unitId);
        if (!unit) return <LostPage />;
        return (
          <Stack gap="sm">
            <UnitHeader detail={detail} unit={unit} />
            <UnitView key={unit.id} detail={detail} unit={unit} />
          </Stack>
        );
      }}
    </Loaded>
  );
}
