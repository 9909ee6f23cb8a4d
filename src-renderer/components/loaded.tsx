import { Alert, Button, Center, Loader, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { TRPCClientErrorLike } from '@trpc/client';
import type { ReactNode } from 'react';
import type { Api } from '../../src-main/http/router.ts';
import { causeOf } from '../api/api.ts';
import { useWords } from '../i18n/language.ts';

/** An error, or a failed call. */
type Failed = Error | TRPCClientErrorLike<Api>;

export function Failure({ error, retry }: { error: Failed | null | undefined; retry?: () => unknown }) {
  const { t, ...words } = useWords();
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={t('failure.title')}>
      <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
        {words.say(causeOf(error))}
      </Text>
      {retry && (
        <Button mt="xs" size="xs" variant="default" onClick={retry}>
          {t('failure.retry')}
        </Button>
      )}
    </Alert>
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T, Failed>;
  children: (data: T) => ReactNode;
}

/** A failed refresh is shown above the last data, so that a half-filled form is not lost with it. */
export function Loaded<T>({ query, children }: LoadedProps<T>) {
  const { t } = useWords();
  return (
    <>
      <Failure error={query.error} retry={() => query.refetch()} />
      {query.isPending && (
        <Center p="xl">
          <Loader role="progressbar" aria-label={t('common.loading')} />
        </Center>
      )}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
