import { LineChart } from '@mantine/charts';
import { Box, Grid, Group, SimpleGrid, Table, Text } from '@mantine/core';
import type { PChart } from '../../../src-shared/reports/p-chart.ts';
import type { Score, Scorecard } from '../../../src-shared/reports/scorecard.ts';
import { useQueueKindName } from '../../components/kind-name.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';

const LONGEST_BAR_PX = 150;

const whole = (number?: number) => number?.toLocaleString('en') ?? '–';
const percent = (value: number) => `${Number(value.toFixed(2))}%`;
const interval = ({ perMillion }: Score) => (perMillion ? `${whole(perMillion.low)}–${whole(perMillion.high)}` : '–');

function Figure({ title, value, remark }: { title: string; value: string; remark: string }) {
  return (
    <Section title={title}>
      <Text fz={30} fw={700} lh={1}>
        {value}
      </Text>
      <Hint size="sm">{remark}</Hint>
    </Section>
  );
}

function ControlChart({ chart: { points, meanPercent, subgroup } }: { chart: PChart }) {
  const { t } = useWords();
  if (points.length === 0) return <Hint size="sm">{t('scorecard.noLots')}</Hint>;
  const beyond = points.filter(({ beyondLimits }) => beyondLimits).map(({ label }) => label);
  const limit = { color: 'red.7', strokeDasharray: '5 4', curveType: 'step' } as const;
  const series = [
    { name: 'percent', label: t('reports.scorecard.defective'), color: 'blue.6' },
    { name: 'upperPercent', label: t('reports.scorecard.upper'), ...limit },
    { name: 'lowerPercent', label: t('reports.scorecard.lower'), ...limit },
  ];
  return (
    <>
      <LineChart
        h={240}
        data={points}
        dataKey="label"
        series={series}
        curveType="linear"
        valueFormatter={percent}
        xAxisProps={{ padding: { left: 20, right: 20 } }}
        referenceLines={[{ y: meanPercent, color: 'gray.6' }]}
        lineProps={({ name }) => (name === 'percent' || points.length === 1 ? {} : { dot: false })}
      />
      <Text size="sm">
        {beyond.length > 0 ? t('scorecard.beyond', { labels: beyond.join(', ') }) : t('scorecard.noneBeyond')}
      </Text>
      <Hint>
        {t('reports.scorecard.chartKey', {
          subgroup: t(`reports.scorecard.subgroup.${subgroup}`),
          mean: percent(meanPercent),
        })}
      </Hint>
    </>
  );
}

function Pareto({ rows }: { rows: Scorecard['pareto'] }) {
  const { t } = useWords();
  const kindName = useQueueKindName();
  if (rows.length === 0) return <Hint size="sm">{t('lot.pareto.none.defects')}</Hint>;
  const body = rows.map(({ kind, units, cumulativePercent }) => [
    kindName(kind),
    <Group gap="xs" wrap="nowrap">
      <Box h={14} w={(LONGEST_BAR_PX * units) / (rows[0]?.units ?? 1)} bg="blue.6" />
      <b>{whole(units)}</b>
    </Group>,
    percent(Math.round(cumulativePercent)),
  ]);
  const head = (['cause', 'units', 'cumulative'] as const).map((column) => t(`lot.pareto.${column}`));
  return <Table verticalSpacing={3} data={{ head, body }} />;
}

export function ScorecardView({ card }: { card: Scorecard }) {
  const { t } = useWords();
  const head = (
    ['part', 'acceptedLots', 'rejectedLots', 'sampled', 'defectives', 'perMillion', 'interval'] as const
  ).map((key) => t(`reports.scorecard.${key}`));
  const body = card.parts.map((score) => [
    score.part,
    ...[score.lots.accept, score.lots.reject, score.inspected, score.defectives, score.perMillion?.estimate].map(whole),
    interval(score),
  ]);
  return (
    <>
      <SimpleGrid cols={3} spacing="sm">
        <Figure
          title={t('scorecard.accepted')}
          value={card.acceptedPercent === null ? '–' : `${card.acceptedPercent.toFixed(1)}%`}
          remark={t('reports.scorecard.lots', card.lots)}
        />
        <Figure
          title={t('reports.scorecard.perMillion')}
          value={whole(card.perMillion?.estimate)}
          remark={t('scorecard.interval', { range: interval(card) })}
        />
        <Figure
          title={t('reports.scorecard.defectives')}
          value={whole(card.defectives)}
          remark={t('scorecard.sampled', {
            inspected: whole(card.inspected),
            undecided: whole(card.undecided),
          })}
        />
      </SimpleGrid>
      <Grid gap="sm">
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <Section title={t('scorecard.chart')}>
            <ControlChart chart={card.chart} />
          </Section>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Section title={t('pareto.title')}>
            <Pareto rows={card.pareto} />
          </Section>
        </Grid.Col>
      </Grid>
      {body.length > 0 && (
        <Section title={t('scorecard.parts')}>
          <Table verticalSpacing={3} data={{ head, body }} />
        </Section>
      )}
    </>
  );
}
