import { Button, Checkbox, Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Module } from '../../src-shared/catalog/module.ts';
import type { PlanChoice } from '../../src-shared/records/requests.ts';
import { api } from '../api.ts';
import { Hint, PageHeader, Section } from '../components/layout.tsx';
import { Failure, Loaded } from '../components/loaded.tsx';
import { OcSection } from '../components/oc-section.tsx';
import { PlanSection } from '../components/plan-section.tsx';
import { ReceiptFields } from './receipt-fields.tsx';
import { planChoiceOf, useReceiptForm } from './use-receipt-form.ts';

function PlanPreview({ choice }: { choice: PlanChoice }) {
  const { t } = useTranslation();
  const preview = useQuery(api.plan.queryOptions(choice, { placeholderData: keepPreviousData }));
  return (
    <Loaded query={preview}>
      {(plan) => (
        <Stack gap="sm">
          <Paper withBorder px="sm" py="xs">
            <Text role="status" fz="xl" fw={700}>
              {plan.sampleSize < plan.lotSize ? t('receive.draw', { count: plan.sampleSize }) : t('receive.drawAll')}
            </Text>
          </Paper>
          <PlanSection plan={plan} />
          <OcSection plan={plan} />
        </Stack>
      )}
    </Loaded>
  );
}

function Receipt({ modules }: { modules: Module[] }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const form = useReceiptForm(modules);
  const choice = planChoiceOf(form.values);
  const receiving = useMutation(api.lots.receive.mutationOptions());
  const submit = form.onSubmit((values) => {
    if (!choice) return;
    receiving.mutate({ ...values, ...choice }, { onSuccess: ({ lot }) => void navigate(`/lots/${lot.id}`) });
  });
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
      <form onSubmit={submit}>
        <Section title={t('receive.delivery')}>
          <ReceiptFields form={form} modules={modules} />
          <Checkbox
            label={t('receive.simulated')}
            description={t('receive.simulatedHint')}
            {...form.getInputProps('simulated', { type: 'checkbox' })}
          />
          <Failure error={receiving.error} />
          <Group justify="end">
            <Button type="submit" loading={receiving.isPending}>
              {t('receive.submit')}
            </Button>
          </Group>
        </Section>
      </form>
      {choice ? (
        <PlanPreview choice={choice} />
      ) : (
        <Section title={t('plan.title')}>
          <Hint size="sm">{t('receive.planHint')}</Hint>
        </Section>
      )}
    </SimpleGrid>
  );
}

export function ReceivePage() {
  const { t } = useTranslation();
  const catalog = useQuery(api.catalog.queryOptions());
  return (
    <Stack gap="sm">
      <PageHeader title={t('lots.receive')} parent={{ to: '/', label: t('shell.lots') }} />
      <Loaded query={catalog}>{({ modules }) => <Receipt modules={modules} />}</Loaded>
    </Stack>
  );
}
