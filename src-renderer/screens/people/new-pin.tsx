import { Group } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import { wordsIn } from '../../../src-shared/messages/language.ts';
import { pinSchema } from '../../../src-shared/people/people.ts';
import { currentLanguage, useWords } from '../../i18n/language.ts';
import { PinField } from './pin-field.tsx';

export const newPinRules = {
  pin: (pin: string) => (pinSchema.safeParse(pin).success ? null : wordsIn(currentLanguage()).t('entry.pin')),
  again: (again: string, { pin }: { pin: string }) =>
    again === pin ? null : wordsIn(currentLanguage()).t('people.pinsDiffer'),
};

/** Typed twice, since a slip in the first manager's PIN would lock everybody out. */
export function NewPinFields({ form }: { form: { getInputProps(field: 'pin' | 'again'): GetInputPropsReturnType } }) {
  const { t } = useWords();
  return (
    <Group grow align="start">
      <PinField label={t('people.newPin')} placeholder={t('people.pinDigits')} {...form.getInputProps('pin')} />
      <PinField label={t('people.again')} {...form.getInputProps('again')} />
    </Group>
  );
}
