import { LineChart } from '@mantine/charts';
import { Box, Grid, Group, SimpleGrid, Table, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { PChart } from '../../../src-shared/reports/p-chart.ts';
import type { Score, Scorecard } from '../../../src-shared/reports/scorecard.ts';
import { useQueueKindName } from '../../components/kind-name.ts';
import { Hint, Section } from '../../components/layout.tsx';

const LONGEST_BAR_PX = 150;

const whole = (number?: number) => number?.toLocaleString('en') ?? '–';
const percent = (value: number) => `${Number(value.toFixed(2))}%`;
const interval = ({ perMillion }: Score) => (perMillion ? `${whole(perMillion.low)}–${whole(perMillion.high)}` : '–');

function useScorecardWords() {
  const { t } = useTranslation();
  return (key: string, values: Record<string, string | number> = {}) => t(`reports.scorecard.${key}`, values);
}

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
  const say = useScorecardWords();
  if (points.length === 0) return <Hint size="sm">{say('noLots')}</Hint>;
  const beyond = points.filter(({ beyondLimits }) => beyondLimits).map(({ label }) => label);
  const limit = { color: 'red.7', strokeDasharray: '5 4', curveType: 'step' } as const;
  const series = [
    { name: 'percent', label: say('defective'), color: 'blue.6' },
    { name: 'upperPercent', label: say('upper'), ...limit },
    { name: 'lowerPercent', label: say('lower'), ...limit },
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
      <Text size="sm">{beyond.length > 0 ? say('beyond', { labels: beyond.join(', ') }) : say('noneBeyond')}</Text>
      <Hint>{say('chartKey', { subgroup: say(`subgroup.${subgroup}`), mean: percent(meanPercent) })}</Hint>
    </>
  );
}

function Pareto({ rows }: { rows: Scorecard['pareto'] }) {
  const { t } = useTranslation();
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
  const head = ['cause', 'units', 'cumulative'].map((column) => t(`lot.pareto.${column}`));
  return <Table verticalSpacing={3} data={{ head, body }} />;
}

export function ScorecardView({ card }: { card: Scorecard }) {
  const say = useScorecardWords();
  const head = ['part', 'acceptedLots', 'rejectedLots', 'sampled', 'defectives', 'perMillion', 'interval'].map((key) =>
    say(key),
  );
  const body = card.parts.map((score) => [
    score.part,
    ...[score.lots.accept, score.lots.reject, score.inspected, score.defectives, score.perMillion?.estimate].map(whole),
    interval(score),
  ]);
  return (
    <>
      <SimpleGrid cols={3} spacing="sm">
        <Figure
          title={say('accepted')}
          value={card.acceptedPercent === null ? '–' : `${card.acceptedPercent.toFixed(1)}%`}
          remark={say('lots', card.lots)}
        />
        <Figure
          title={say('perMillion')}
          value={whole(card.perMillion?.estimate)}
          remark={say('intervalIs', { range: interval(card) })}
        />
        <Figure
          title={say('defectives')}
          value={whole(card.defectives)}
          remark={say('ofSampled', { inspected: whole(card.inspected), undecided: whole(card.undecided) })}
        />
      </SimpleGrid>
      <Grid gap="sm">
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <Section title={say('chart')}>
            <ControlChart chart={card.chart} />
          </Section>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Section title={say('pareto')}>
            <Pareto rows={card.pareto} />
          </Section>
        </Grid.Col>
      </Grid>
      {body.length > 0 && (
        <Section title={say('parts')}>
          <Table verticalSpacing={3} data={{ head, body }} />
        </Section>
      )}
    </>
  );
}
