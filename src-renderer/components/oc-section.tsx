import { LineChart } from '@mantine/charts';
import { Table } from '@mantine/core';
import type { SamplingPlan } from '../../src-shared/sampling/plan.ts';
import { acceptanceProbability, ocCurve, planRisks } from '../../src-shared/sampling/risk.ts';
import { useWords } from '../i18n/language.ts';
import { Hint, Section } from './layout.tsx';

/** Dashes tell the classes apart where colour does not. */
const LINES = [
  { color: 'var(--mantine-color-blue-6)', strokeDasharray: '' },
  { color: 'var(--mantine-color-orange-7)', strokeDasharray: '7 4' },
  { color: 'var(--mantine-color-teal-7)', strokeDasharray: '2 3' },
] as const;

const lineOf = (index: number) => LINES[index] ?? LINES[0];

function LineKey({ index }: { index: number }) {
  const { color, strokeDasharray } = lineOf(index);
  return (
    <svg width={28} height={8} aria-hidden>
      <path d="M0 4h20" stroke={color} strokeWidth={2} strokeDasharray={strokeDasharray} />
    </svg>
  );
}

function curves({ classes, lotSize }: SamplingPlan) {
  const lastPercent = Math.max(...classes.map((each) => ocCurve(each, lotSize).at(-1)?.percent ?? 0));
  const steps = 120;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const percent = (lastPercent * step) / steps;
    const chances = classes.map((each) => [each.name, 100 * acceptanceProbability(each, percent)] as const);
    return { percent, ...Object.fromEntries(chances) };
  });
}

function Risks({ plan }: { plan: SamplingPlan }) {
  const { t, className } = useWords();
  const body = plan.classes.map((each, index) => {
    const risks = planRisks(each, plan.lotSize);
    return [
      <>
        <LineKey index={index} />
        {className(each.name)}
      </>,
      t('oc.at', { risk: 100 * risks.producerRisk, quality: Number(each.aql) }),
      t('oc.at', { risk: 100 * risks.consumerRisk, quality: risks.limitingPercent }),
      t('common.percent', { value: risks.outgoingLimitPercent }),
    ];
  });
  const head = [t('field.class'), t('oc.producer'), t('oc.consumer'), t('oc.outgoing')];
  return <Table verticalSpacing={3} data={{ head, body }} />;
}

export function OcSection({ plan }: { plan: SamplingPlan }) {
  const { t, className } = useWords();
  const sampled = plan.classes.some(({ sampleSize }) => sampleSize < plan.lotSize);
  const percent = (value: number) => t('common.percent', { value });
  return (
    <Section title={t('oc.title')}>
      <LineChart
        h={175}
        pr="sm"
        data={curves(plan)}
        dataKey="percent"
        series={plan.classes.map(({ name }, index) => ({ name, label: className(name), ...lineOf(index) }))}
        withDots={false}
        gridProps={{ syncWithTicks: true }}
        valueFormatter={percent}
        xAxisLabel={t('oc.x')}
        yAxisLabel={t('oc.y')}
        xAxisProps={{ type: 'number', tickFormatter: percent }}
        yAxisProps={{ domain: [0, 100], ticks: [0, 50, 100], padding: { top: 10 } }}
        tooltipProps={{ labelFormatter: (label) => percent(Number(label)) }}
      />
      {sampled && <Risks plan={plan} />}
      <Hint>{t(sampled ? 'oc.hint' : 'oc.wholeLot')}</Hint>
    </Section>
  );
}
