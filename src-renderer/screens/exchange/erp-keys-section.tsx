import { Alert, Button, Code, Group, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../../api/api.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';

export function ErpKeysSection() {
  const { t } = useWords();
  const [name, setName] = useState('');
  const keys = useQuery(api.erpKeys.list.queryOptions());
  const onSettled = () => keys.refetch();
  const making = useMutation(api.erpKeys.make.mutationOptions({ onSettled, onSuccess: () => setName('') }));
  const revoking = useMutation(api.erpKeys.revoke.mutationOptions({ onSettled, onSuccess: () => making.reset() }));
  return (
    <Section title={t('erp.title')}>
      <Hint size="sm">{t('erp.hint')}</Hint>
      <Failure error={keys.error ?? making.error ?? revoking.error} />
      {keys.data?.map((key) => (
        <Group key={key.name}>
          <Button
            size="xs"
            variant="default"
            aria-label={t('erp.revokeOne', { name: key.name })}
            onClick={() => revoking.mutate({ name: key.name })}
          >
            {t('erp.revoke')}
          </Button>
          <Text size="sm">{t('erp.made', { ...key, day: key.at.slice(0, 10) })}</Text>
        </Group>
      ))}
      {making.data && (
        <Alert title={t('erp.copy')}>
          <Code style={{ userSelect: 'all' }}>{making.data.key}</Code>
        </Alert>
      )}
      <Group align="end">
        <TextInput label={t('erp.name')} value={name} onChange={({ target }) => setName(target.value)} />
        <Button variant="default" loading={making.isPending} onClick={() => making.mutate({ name })}>
          {t('erp.make')}
        </Button>
      </Group>
    </Section>
  );
}
