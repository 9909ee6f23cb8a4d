import { Button, Modal, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import type { SignInOutcome, User } from '../../../src-shared/people/people.ts';
import { client } from '../../api/api.ts';
import { Failure } from '../../components/loaded.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { NewPinFields, newPinRules } from './new-pin.tsx';
import { PinField } from './pin-field.tsx';
import { PinRefusal } from './pin-refusal.tsx';

/** One's own PIN needs the old one. A manager sets anybody else's without it. */
export function ChangePinDialog({ user, onClose }: { user: User; onClose: () => void }) {
  const { t } = useWords();
  const own = useUser().user?.id === user.id;
  const form = useForm({ initialValues: { oldPin: '', pin: '', again: '' }, validate: newPinRules });
  async function change(): Promise<SignInOutcome> {
    const { oldPin, pin } = form.values;
    if (own) return client.people.changeOwnPin.mutate({ oldPin, pin });
    return { kind: 'signed-in', user: await client.people.change.mutate({ userId: user.id, pin }) };
  }
  const changing = useMutation({
    mutationFn: change,
    onSuccess: ({ kind }) => {
      if (kind !== 'signed-in') return;
      notifications.show({ message: t('people.pinChanged'), withCloseButton: false });
      onClose();
    },
  });
  const title = t('people.pinFor', { name: user.name });
  return (
    <Modal opened title={title} onClose={onClose} closeButtonProps={{ 'aria-label': t('common.cancel') }}>
      <form onSubmit={form.onSubmit(() => changing.mutate())}>
        <Stack gap="xs">
          {own && <PinField data-autofocus label={t('people.oldPin')} {...form.getInputProps('oldPin')} />}
          <NewPinFields form={form} />
          <PinRefusal outcome={changing.data} />
          <Failure error={changing.error} />
          <Button type="submit" loading={changing.isPending}>
            {t('people.savePin')}
          </Button>
        </Stack>
      </form>
    </Modal>
  );
}
