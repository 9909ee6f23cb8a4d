import { Button, Group, Table, Text } from '@mantine/core';
import { useState } from 'react';
import type { SourceStanding } from '../../../src-shared/switching/standing.ts';
import type { Agreement } from '../../../src-shared/switching/terms.ts';
import { client } from '../../api/api.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { useSignature } from '../../components/names.ts';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { AgreementDialog } from './agreement-dialog.tsx';
import { refreshSuppliers } from './refresh.ts';

function AgreedFacts({ agreement }: { agreement: Agreement }) {
  const { t, className, kind: kindName } = useWords();
  const signature = useSignature();
  const { reference, level, aqls, critical, why } = agreement;
  const aqlOf = (name: string) => t('agreement.aqlOf', { name: className(name) });
  const facts = [
    [t('agreement.reference'), reference],
    [t('field.level'), level],
    [aqlOf('critical'), critical?.aql],
    [t('agreement.kinds'), critical?.kinds.map(kindName).join(' · ')],
    [aqlOf('major'), aqls.major],
    [aqlOf('minor'), aqls.minor],
  ];
  return (
    <>
      <Table verticalSpacing={4} data={{ body: facts.filter(([, value]) => value) }} />
      <Hint>{`${signature(agreement)} · ${why}`}</Hint>
    </>
  );
}

export function AgreementSection({ standing }: { standing: SourceStanding }) {
  const { t } = useWords();
  const [open, setOpen] = useState<'enter' | 'end'>();
  const { supplier, part, simulated, agreement } = standing;
  const close = () => setOpen(undefined);
  const end = (why: string) =>
    client.switching.endAgreement.mutate({ source: { supplier, part, simulated }, why }).then(refreshSuppliers);
  const buttons = useUser().can('manager') && (
    <Group gap="xs">
      <Button size="xs" variant="default" onClick={() => setOpen('enter')}>
        {t(agreement ? 'agreement.change' : 'agreement.enter')}
      </Button>
      {agreement && (
        <Button size="xs" variant="default" onClick={() => setOpen('end')}>
          {t('agreement.end')}
        </Button>
      )}
    </Group>
  );
  return (
    <Section title={t('agreement.title')} aside={buttons}>
      {agreement ? <AgreedFacts agreement={agreement} /> : <Hint size="sm">{t('agreement.none')}</Hint>}
      {open === 'enter' && <AgreementDialog standing={standing} onClose={close} />}
      {open === 'end' && (
        <SignedDialog
          title={t('agreement.end')}
          submitLabel={t('suppliers.record')}
          remark="reason"
          record={end}
          onClose={close}
        >
          <Text size="sm">{t('agreement.endEffect')}</Text>
        </SignedDialog>
      )}
    </Section>
  );
}
