import { Button, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { ROLES, type NewUser } from '../../../src-shared/people/people.ts';
import { api } from '../../api/api.ts';
import { Failure } from '../../components/loaded.tsx';
import { refreshPeople } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { NewPinFields, newPinRules } from './new-pin.tsx';

export function AddUserForm({ firstManager = false }: { firstManager?: boolean }) {
  const { t } = useWords();
  const form = useForm<NewUser & { again: string }>({
    initialValues: { name: '', role: 'inspector', pin: '', again: '' },
    validate: newPinRules,
  });
  const adding = useMutation(api.people.add.mutationOptions({ onSuccess: refreshPeople, gcTime: 0 }));
  const submit = form.onSubmit(({ name, role, pin }) =>
    adding.mutate({ name, role: firstManager ? 'manager' : role, pin }, { onSuccess: () => form.reset() }),
  );
  return (
    <form onSubmit={submit}>
      <Stack gap="xs">
        <TextInput required withAsterisk={false} label={t('people.name')} {...form.getInputProps('name')} />
        {!firstManager && (
          <NativeSelect
            label={t('people.role')}
            description={t(`people.may.${form.values.role}`)}
            inputWrapperOrder={['label', 'input', 'description']}
            data={ROLES.map((value) => ({ value, label: t(`people.roles.${value}`) }))}
            {...form.getInputProps('role')}
          />
        )}
        <NewPinFields form={form} />
        <Failure error={adding.error} />
        <Button type="submit" loading={adding.isPending}>
          {t(firstManager ? 'people.addFirst' : 'people.add')}
        </Button>
      </Stack>
    </form>
  );
}
