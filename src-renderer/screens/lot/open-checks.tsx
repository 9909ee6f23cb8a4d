import { Anchor, Badge, Box, Button, Group, Radio, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { Link } from 'react-router';
import { eventsOfKind } from '../../../src-shared/lot/lot-events.ts';
import type { LotDetail, OpenCheck } from '../../../src-shared/lot/lot.ts';
import { isSorting } from '../../../src-shared/lot/sort.ts';
import { client } from '../../api/api.ts';
import { Hint, Section, Sentences } from '../../components/layout.tsx';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { unitPath } from '../../components/unit-path.ts';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';

function Waive({ lotId }: { lotId: string }) {
  const { t } = useWords();
  const [opened, { open, close }] = useDisclosure();
  const record = (why: string) => client.lots.waiveManualChecks.mutate({ lotId, entry: { why } });
  return (
    <>
      <Button variant="default" size="compact-sm" onClick={open}>
        {t('lot.waive')}
      </Button>
      {opened && (
        <SignedDialog
          title={t('lot.waive')}
          submitLabel={t('lot.waive')}
          remark="reason"
          size="lg"
          record={record}
          onClose={close}
        >
          <Text size="sm">{t('lot.waiveHint')}</Text>
        </SignedDialog>
      )}
    </>
  );
}

function Rule({ detail: { lot, evidence, openChecks } }: { detail: LotDetail }) {
  const [evidenceSeen, setSeen] = useState<string[]>([]);
  const { t } = useWords();
  const [opened, { open, close }] = useDisclosure();
  const [choice, setChoice] = useState('');
  const record = (why: string) =>
    client.course.rule.mutate({ lotId: lot.id, why, evidenceSeen, verdict: choice === 'accept' ? 'accept' : 'reject' });
  return (
    <>
      <Button
        size="compact-sm"
        onClick={() => {
          setSeen(evidence.map(({ id }) => id));
          open();
        }}
      >
        {t('lot.rule.open')}
      </Button>
      {opened && (
        <SignedDialog
          title={t('lot.rule.open')}
          submitLabel={t('lot.rule.submit')}
          remark="reason"
          size="lg"
          record={record}
          onClose={close}
        >
          <Sentences sentences={openChecks.filter(({ kind }) => kind === 'ruling').map((each) => each.textCoded)} />
          <Radio.Group required name="ruling" label={t('lot.rule.question')} value={choice} onChange={setChoice}>
            <Group mt={6}>
              <Radio required value="reject" label={t('lot.rule.reject')} />
              <Radio required value="accept" label={t('lot.rule.accept')} />
            </Group>
          </Radio.Group>
          <Hint>{t('lot.rule.hint')}</Hint>
        </SignedDialog>
      )}
    </>
  );
}

function Check({ check, detail }: { check: OpenCheck; detail: LotDetail }) {
  const { t, ...words } = useWords(detail.module);
  const first = [...detail.retakes, ...detail.units].findLast(({ serial }) => serial === check.serials[0]);
  return (
    <Group justify="space-between" align="start" wrap="nowrap">
      <Box miw={0}>
        <Text size="sm">
          {words.say(check.textCoded)}{' '}
          {first && (
            <Anchor component={Link} to={unitPath(first)} inherit>
              {t('lot.goTo', { serial: first.serial })}
            </Anchor>
          )}
        </Text>
      </Box>
      {check.blocking && (
        <Badge variant="default" radius="sm" miw="max-content" tt="none">
          {t('lot.blocking')}
        </Badge>
      )}
    </Group>
  );
}

export function OpenChecks({ detail }: { detail: LotDetail }) {
  const { t } = useWords();
  const { can } = useUser();
  const { lot, closing, course, evidence, openChecks } = detail;
  const mayEnter = can('manager') && !closing.signed;
  const ruledOut = eventsOfKind(course.events, 'ruling').at(-1)?.verdict === 'reject';
  const rulable = can('manager') && (!closing.signed || isSorting(detail)) && (evidence.length > 0 || ruledOut);
  if (openChecks.length === 0 && !rulable) return null;
  const actions = (
    <Group gap="xs">
      {rulable && <Rule detail={detail} />}
      {mayEnter && openChecks.some(({ kind }) => kind === 'manual') && <Waive lotId={lot.id} />}
    </Group>
  );
  return (
    <Section title={t('lot.openChecks')} aside={actions}>
      {detail.openChecks.map((check, index) => (
        <Check key={index} check={check} detail={detail} />
      ))}
    </Section>
  );
}
