import { Alert, Autocomplete, Group, NativeSelect, Select, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { LEVELS, SEVERITIES, STANDARD_TITLES, STANDARDS } from '../../../src-shared/sampling/names.ts';
import { easingMessages, type Easing } from '../../../src-shared/switching/terms.ts';
import { api } from '../../api/api.ts';
import { Hint } from '../../components/layout.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import type { ReceiptForm } from './use-receipt-form.ts';

interface ReceiptProps {
  form: ReceiptForm;
  modules: Module[];
  /** Set if the chosen level or standard gives a weaker plan than is due. */
  eased?: Easing;
}

export function ReceiptFields({ form, modules, eased }: ReceiptProps) {
  const { t, say } = useWords();
  const { data: sources = [] } = useQuery(api.switching.list.queryOptions());
  const suppliers = [...new Set(sources.filter((each) => !each.simulated).map((each) => each.supplier))];
  const mayOverride = useUser().can('manager');
  const field = (name: Exclude<keyof ReceiptForm['values'], 'simulated' | 'why' | 'resubmissionOf' | 'screening'>) => ({
    label: t(`field.${name}`),
    ...form.getInputProps(name),
  });
  return (
    <>
      <Select
        {...field('module')}
        searchable
        allowDeselect={false}
        placeholder={t('receive.chooseModule')}
        nothingFoundMessage={t('receive.noModule')}
        data={modules.map(({ part, vendor }) => ({ value: part, label: `${part} (${vendor})` }))}
      />
      <Autocomplete {...field('supplier')} data={suppliers} limit={8} />
      <TextInput {...field('lot')} autoComplete="off" />
      <Group grow align="start">
        <TextInput {...field('lotSize')} inputMode="numeric" autoComplete="off" />
        <TextInput {...field('receivedOn')} type="date" />
      </Group>
      <Group grow align="start">
        <NativeSelect
          {...field('standard')}
          data={STANDARDS.map((value) => ({ value, label: STANDARD_TITLES[value] }))}
        />
        <NativeSelect {...field('level')} data={[{ value: '', label: t('terms.asAgreed') }, ...LEVELS]} />
        <NativeSelect
          {...field('severity')}
          disabled={!mayOverride}
          data={[
            { value: '', label: t('terms.byHistory') },
            ...SEVERITIES.map((value) => ({ value, label: t(`severity.${value}`) })),
          ]}
        />
      </Group>
      <Hint>{t('receive.fromDatasheet')}</Hint>
      {eased && (
        <Alert color="yellow" py={6}>
          {say(easingMessages(eased))} {!mayOverride && t('terms.easeNeedsManager')}
        </Alert>
      )}
      {mayOverride && (form.values.severity || eased) && (
        <TextInput required label={t(eased ? 'terms.easeWhy' : 'terms.overrideWhy')} {...form.getInputProps('why')} />
      )}
      <TextInput
        label={t('terms.original')}
        description={t('terms.originalHint')}
        autoComplete="off"
        {...form.getInputProps('resubmissionOf')}
      />
      {form.values.resubmissionOf.trim() && (
        <TextInput required label={t('terms.screening')} {...form.getInputProps('screening')} />
      )}
    </>
  );
}
