import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconDatabaseOff } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { WaitingSummary } from '../../../src-shared/lot/waiting.ts';
import { api, refreshLots } from '../../api/api.ts';
import { Failure } from '../../components/loaded.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';

const POLL_MS = 2000;

function Refused({ entries }: { entries: WaitingSummary[] }) {
  const { t } = useWords();
  const isManager = useUser().can('manager');
  const sending = useMutation(api.lots.outbox.sendAgain.mutationOptions());
  const settingAside = useMutation(api.lots.outbox.setAside.mutationOptions());
  return (
    <Alert color="orange" py="xs" icon={<IconAlertTriangle />} title={t('outbox.refused')}>
      {entries.map(({ id, kind, lot, serial, refusal, refusalCoded }) => (
        <Group key={id} gap="xs" wrap="nowrap" mb={4}>
          <Text size="sm" flex={1}>
            {t(`outbox.${kind}`, { lot, serial, why: refusalCoded ?? refusal ?? '' })}
          </Text>
          {isManager && (
            <Button size="compact-sm" variant="default" flex="none" onClick={() => settingAside.mutate({ id })}>
              {t('outbox.setAside')}
            </Button>
          )}
        </Group>
      ))}
      <Button size="compact-sm" variant="default" loading={sending.isPending} onClick={() => sending.mutate()}>
        {t('outbox.sendAgain')}
      </Button>
      <Failure error={sending.error ?? settingAside.error} />
    </Alert>
  );
}

/** Covers every lot, so that a refused unit is still seen after its own lot is closed. */
export function OutboxNotice() {
  const { t } = useWords();
  const { data } = useQuery(
    api.lots.outbox.status.queryOptions(undefined, {
      refetchInterval: ({ state }) => (state.data?.unreachable ? POLL_MS : false),
    }),
  );
  const { unreachable = false, entries = [] } = data ?? {};
  // After an outage the lot also has what other benches added.
  useEffect(() => (unreachable ? () => void refreshLots() : undefined), [unreachable]);
  const refused = entries.filter(({ refusal }) => refusal);
  const units = entries.filter(({ kind, refusal }) => kind === 'unit' && !refusal).length;
  return (
    <>
      {unreachable && (
        <Alert color="yellow" py="xs" role="status" icon={<IconDatabaseOff />}>
          {t('outbox.waiting', { units })}
        </Alert>
      )}
      {refused.length > 0 && <Refused entries={refused} />}
    </>
  );
}
