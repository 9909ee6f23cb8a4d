import { Alert, Anchor, Stack, Switch, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useParams } from 'react-router';
import type { BenchSettings } from '../../../src-shared/bench/bench-settings.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { isSorting } from '../../../src-shared/lot/sort.ts';
import { workingSample } from '../../../src-shared/lot/working-sample.ts';
import { api } from '../../api/api.ts';
import { PageHeader } from '../../components/layout.tsx';
import { Loaded } from '../../components/loaded.tsx';
import { VerdictBadge } from '../../components/verdict.tsx';
import { useWords } from '../../i18n/language.ts';
import { OutboxNotice } from './outbox-notice.tsx';
import { useSound } from './sound.ts';
import { Workplace } from './workplace.tsx';

function BenchView({ detail, settings }: { detail: LotDetail; settings: BenchSettings }) {
  const { t } = useWords();
  const { lot } = detail;
  const { on, setOn } = useSound();
  return (
    <Stack gap="sm">
      <PageHeader
        title={t('bench.title')}
        parent={{ to: `/lots/${lot.id}`, label: t('lot.title', { lot: lot.lot }) }}
        facts={t('lot.facts', { ...lot })}
        simulated={lot.simulated}
      >
        <Switch mr="md" label={t('bench.sound')} checked={on} onChange={(event) => setOn(event.target.checked)} />
        <Text size="sm">{t('bench.lotVerdict')}</Text>
        <VerdictBadge ofLot verdict={detail.verdict} />
      </PageHeader>
      <OutboxNotice />
      {detail.closing.signed && !isSorting(detail) ? (
        <Alert>{t('closing.frozen')}</Alert>
      ) : settings.kind === 'virtual' && !lot.simulated ? (
        <Alert>
          {t('bench.notSetUp')}{' '}
          <Anchor component={Link} to="/bench" inherit underline="always">
            {t('bench.toSetUp')}
          </Anchor>
        </Alert>
      ) : (
        <Workplace key={lot.id} sample={workingSample(detail)} settings={settings} />
      )}
    </Stack>
  );
}

export function BenchPage() {
  const { lotId = '' } = useParams();
  const lot = useQuery(api.lots.outbox.lot.queryOptions({ lotId }, { gcTime: 0 }));
  const saved = useQuery(api.bench.settings.queryOptions(undefined, { gcTime: 0 }));
  return (
    <Loaded query={lot}>
      {(detail) => <Loaded query={saved}>{(settings) => <BenchView detail={detail} settings={settings} />}</Loaded>}
    </Loaded>
  );
}
