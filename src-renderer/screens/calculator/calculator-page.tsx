import { Checkbox, Grid, NativeSelect, SimpleGrid, Stack, Table, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { DEFECT_CLASSES } from '../../../src-shared/catalog/defect-class.ts';
import type { Catalog } from '../../../src-shared/messages/index.ts';
import {
  aqlNamed,
  AQLS,
  LEVELS,
  MAX_LOT_SIZE,
  SEVERITIES,
  STANDARD_TITLES,
  STANDARDS,
} from '../../../src-shared/sampling/names.ts';
import { samplingPlan, type PlanRequest, type SamplingPlan } from '../../../src-shared/sampling/plan.ts';
import { acceptanceProbability } from '../../../src-shared/sampling/risk.ts';
import { parseDecimal } from '../../../src-shared/text/decimal.ts';
import { api } from '../../api/api.ts';
import { Hint, PageHeader, Section } from '../../components/layout.tsx';
import { OcSection } from '../../components/oc-section.tsx';
import { PlanSection } from '../../components/plan-section.tsx';
import { useWords } from '../../i18n/language.ts';

type Choices = Required<Omit<PlanRequest, 'classes' | 'lotSize'>> & {
  part: string;
  lotSize: string;
  aqls: Record<string, string>;
};

const FIRST_CHOICES: Choices = {
  part: '',
  lotSize: '1000',
  standard: 'gb2828',
  level: 'II',
  severity: 'normal',
  commonLetter: false,
  aqls: { critical: '', major: '0.65', minor: '1.5' },
};

function lotSizeIn(typed: string): number | undefined {
  const plain = typed.normalize('NFKC').trim();
  const size = /^(\d+|\d{1,3}([, ]\d{3})+)$/.test(plain) ? Number(plain.replace(/\D/g, '')) : 0;
  return size >= 1 && size <= MAX_LOT_SIZE ? size : undefined;
}

function planFor({ aqls, ...choices }: Choices): SamplingPlan | undefined {
  const lotSize = lotSizeIn(choices.lotSize);
  const classes = DEFECT_CLASSES.flatMap((name) => {
    const aql = aqlNamed(aqls[name] ?? '');
    return aql ? [{ name, aql }] : [];
  });
  return lotSize && classes.length > 0 ? samplingPlan({ ...choices, lotSize, classes }) : undefined;
}

function Chances({ plan }: { plan: SamplingPlan }) {
  const { t, className } = useWords();
  const [typed, setTyped] = useState('2');
  const percent = parseDecimal(typed.replace('%', '')) ?? Infinity;
  const body = plan.classes.map((each) => [
    className(each.name),
    percent <= 100 && t('calculator.chance', { value: 100 * acceptanceProbability(each, percent) }),
  ]);
  return (
    <Section title={t('calculator.whatIf')}>
      <TextInput
        label={t('calculator.defective')}
        inputMode="decimal"
        value={typed}
        error={percent > 100 && t('calculator.badPercent')}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Table verticalSpacing={3} data={{ head: [t('field.class'), t('oc.y')], body }} />
    </Section>
  );
}

export function CalculatorPage() {
  const { t, className } = useWords();
  const modules = useQuery(api.catalog.queryOptions()).data?.modules ?? [];
  const form = useForm({ initialValues: FIRST_CHOICES });
  const plan = planFor(form.values);
  const field = (name: keyof Catalog['field']) => ({ label: t(`field.${name}`), ...form.getInputProps(name) });
  function takeDatasheet(part: string) {
    const sampling = modules.find((module) => module.part === part)?.sampling;
    form.setFieldValue('part', part);
    if (!sampling) return;
    const aqlOf = (name: string) => sampling.classes.find((each) => each.name === name)?.aql ?? '';
    const aqls = Object.fromEntries(DEFECT_CLASSES.map((name) => [name, aqlOf(name)]));
    form.setValues({ standard: sampling.standard, level: sampling.level, aqls });
  }
  return (
    <Stack gap="sm">
      <PageHeader title={t('calculator.title')} facts={t('calculator.hint')} />
      <Grid gap="sm">
        <Grid.Col span={5}>
          <Stack gap="sm">
            <Section title={t('calculator.lot')}>
              <SimpleGrid cols={2} spacing="xs">
                <TextInput
                  {...field('lotSize')}
                  inputMode="numeric"
                  error={!lotSizeIn(form.values.lotSize) && t('calculator.badSize', { most: MAX_LOT_SIZE })}
                />
                <NativeSelect
                  label={t('calculator.fromModule')}
                  value={form.values.part}
                  data={[{ value: '', label: t('calculator.none') }, ...modules.map(({ part }) => part)]}
                  onChange={(event) => takeDatasheet(event.target.value)}
                />
              </SimpleGrid>
              <SimpleGrid cols={3} spacing="xs">
                <NativeSelect
                  {...field('standard')}
                  data={STANDARDS.map((value) => ({ value, label: STANDARD_TITLES[value] }))}
                />
                <NativeSelect {...field('level')} data={LEVELS} />
                <NativeSelect
                  {...field('severity')}
                  data={SEVERITIES.map((value) => ({ value, label: t(`severity.${value}`) }))}
                />
                {DEFECT_CLASSES.map((name) => (
                  <NativeSelect
                    key={name}
                    label={t('agreement.aqlOf', { name: className(name) })}
                    data={[{ value: '', label: t('calculator.none') }, ...AQLS]}
                    {...form.getInputProps(`aqls.${name}`)}
                  />
                ))}
              </SimpleGrid>
              <Checkbox
                label={t('calculator.commonLetter')}
                {...form.getInputProps('commonLetter', { type: 'checkbox' })}
              />
            </Section>
            {plan && <Chances plan={plan} />}
          </Stack>
        </Grid.Col>
        <Grid.Col span={7}>
          {plan ? (
            <Stack gap="sm">
              <PlanSection plan={plan} />
              <OcSection plan={plan} />
            </Stack>
          ) : (
            <Hint size="sm">{t('calculator.empty')}</Hint>
          )}
        </Grid.Col>
      </Grid>
    </Stack>
  );
}
