import { Button, Group, Table, Text } from '@mantine/core';
import { useState } from 'react';
import type { RulingKind } from '../../../src-shared/switching/history.ts';
import type { SourceStanding } from '../../../src-shared/switching/standing.ts';
import { client } from '../../api/api.ts';
import { Hint, Section, Sentences } from '../../components/layout.tsx';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { refreshSuppliers } from './refresh.ts';
import { StateBadge } from './state-badge.tsx';

function offered({ classes, steady }: SourceStanding): RulingKind[] {
  const kinds: RulingKind[] = [steady ? 'irregular' : 'steady'];
  if (classes.some(({ state }) => state === 'reduced')) kinds.push('withdraw');
  if (steady && classes.some(({ reducible }) => reducible)) kinds.push('reduce');
  if (classes.some(({ state }) => state === 'discontinued')) kinds.push('resume');
  return kinds;
}

function Rulings({ standing }: { standing: SourceStanding }) {
  const { t } = useWords();
  const [kind, setKind] = useState<RulingKind>();
  const source = { supplier: standing.supplier, part: standing.part, simulated: standing.simulated };
  if (!useUser().can('manager')) return <Hint size="sm">{t('suppliers.managersOnly')}</Hint>;
  return (
    <Group gap="xs">
      {offered(standing).map((each) => (
        <Button
          key={each}
          variant={each === 'resume' || each === 'reduce' ? 'filled' : 'default'}
          onClick={() => setKind(each)}
        >
          {t(`suppliers.do.${each}`)}
        </Button>
      ))}
      {kind && (
        <SignedDialog
          title={t(`suppliers.do.${kind}`)}
          submitLabel={t('suppliers.record')}
          remark="reason"
          size="lg"
          record={(why) => client.switching.rule.mutate({ source, kind, why }).then(refreshSuppliers)}
          onClose={() => setKind(undefined)}
        >
          <Text size="sm">{t(`suppliers.effect.${kind}`)}</Text>
        </SignedDialog>
      )}
    </Group>
  );
}

export function SwitchingSection({ standing }: { standing: SourceStanding }) {
  const { t, className } = useWords();
  const head = [t('field.class'), t('suppliers.state'), t('suppliers.why'), t('suppliers.next')];
  const body = standing.classes.map(({ name, state, whyCoded: why, nextCoded: next }) => [
    <b key="class">{className(name)}</b>,
    <StateBadge key="state" state={state} />,
    <Sentences key="why" sentences={[why]} />,
    <Sentences key="next" sentences={next} />,
  ]);
  return (
    <Section title={t('suppliers.switching')}>
      <Table data={{ head, body }} />
      <Group justify="space-between">
        <Hint size="sm">{t(standing.steady ? 'suppliers.steady' : 'suppliers.notSteady')}</Hint>
        <Rulings standing={standing} />
      </Group>
    </Section>
  );
}
