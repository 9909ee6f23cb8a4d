import { Group } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import { t } from 'i18next';
import { pinSchema } from '../../../src-shared/people/people.ts';
import { PinField } from './pin-field.tsx';

export const newPinRules = {
  pin: (pin: string) => (pinSchema.safeParse(pin).success ? null : t('people.pinRule')),
  again: (again: string, { pin }: { pin: string }) => (again === pin ? null : t('people.pinsDiffer')),
};

/** Typed twice, since a slip in the first manager's PIN would lock everybody out. */
export function NewPinFields({ form }: { form: { getInputProps(field: 'pin' | 'again'): GetInputPropsReturnType } }) {
  return (
    <Group grow align="start">
      <PinField label={t('people.newPin')} placeholder={t('people.pinDigits')} {...form.getInputProps('pin')} />
      <PinField label={t('people.again')} {...form.getInputProps('again')} />
    </Group>
  );
}
