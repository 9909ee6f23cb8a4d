import { Checkbox, Group, NativeSelect, Paper, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { reasonsIn } from '../../../src-shared/criteria/explain.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import { isFunctional } from '../../../src-shared/panel/finding.ts';
import { kindsOf } from '../../../src-shared/review/change-finding.ts';
import type { Proposal } from '../../../src-shared/review/requests.ts';
import { api, causeOf, client } from '../../api/api.ts';
import { useQueueKindName } from '../../components/kind-name.ts';
import { Hint, Sentences } from '../../components/layout.tsx';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useWords } from '../../i18n/language.ts';
import { changeOf, startingFields, type Intent } from './change-form.ts';
import { VerdictChange } from './changes-section.tsx';

const TYPING_PAUSE_MS = 250;

function Preview({ proposal, module }: { proposal: Proposal; module: Module }) {
  const { t, ...words } = useWords(module);
  const [settled] = useDebouncedValue(JSON.stringify(proposal), TYPING_PAUSE_MS);
  const asked = api.review.preview.queryOptions(JSON.parse(settled) as Proposal);
  const { data, error } = useQuery({ ...asked, gcTime: 0, placeholderData: keepPreviousData });
  if (error) return <Text size="sm">{words.say(causeOf(error))}</Text>;
  if (!data) return <Hint size="sm">{t('common.loading')}</Hint>;
  return (
    <Stack gap={4}>
      <VerdictChange from={data.from} to={data.to} />
      <Sentences sentences={reasonsIn(words, data.result)} />
      {data.lapsed.length > 0 && <Hint size="sm">{t('change.willLapse')}</Hint>}
    </Stack>
  );
}

interface ChangeDialogProps {
  module: Module;
  unit: Unit;
  intent: Intent;
  /** The last length taken with the ruler. */
  measuredMm?: number;
  onRecorded: () => void;
  onClose: () => void;
}

export function ChangeDialog({ module, unit, intent, measuredMm, onRecorded, onClose }: ChangeDialogProps) {
  const { t } = useWords();
  const kindName = useQueueKindName(module);
  const { action } = intent;
  const [finding] = useState(intent.action === 'add' ? undefined : unit.result.findings[intent.index]);
  const [changesSeen] = useState(unit.amendments?.length ?? 0);
  const [fields, setFields] = useState(() => startingFields(intent, finding));
  const change = changeOf(intent, fields);
  const proposal = change && { unitId: unit.id, changesSeen, change };
  const labels = action === 'add' || action === 'relabel';
  const sized = (labels || action === 'resize') && fields.kind !== '' && !isFunctional(fields.kind);
  const kinds = kindsOf(module).filter((kind) => kind !== finding?.kind);
  const figure = (name: 'xMm' | 'yMm' | 'lengthMm' | 'widthMm') => (
    <TextInput
      required
      inputMode="decimal"
      label={t(`change.${name}`)}
      value={fields[name]}
      onChange={({ target }) => setFields({ ...fields, [name]: target.value })}
    />
  );
  async function record(why: string) {
    if (!proposal) throw new CodedError(msg('change.incomplete'));
    await client.review.amend.mutate({ ...proposal, why });
    onRecorded();
  }
  return (
    <SignedDialog
      title={t(`change.title.${action}`, { kind: finding ? kindName(finding.kind) : '' })}
      submitLabel={t('change.submit')}
      remark="reason"
      size="lg"
      record={record}
      onClose={onClose}
    >
      <Hint size="sm">{t(`change.means.${action}`)}</Hint>
      {labels && (
        <NativeSelect
          required
          label={t('change.kind')}
          data={[
            { value: '', label: t('change.chooseKind') },
            ...kinds.map((value) => ({ value, label: kindName(value) })),
          ]}
          value={fields.kind}
          onChange={({ target }) => setFields({ ...fields, kind: target.value })}
        />
      )}
      {(sized || action === 'add') && (
        <Group grow align="end">
          {action === 'add' && figure('xMm')}
          {action === 'add' && figure('yMm')}
          {sized && figure('lengthMm')}
          {sized && figure('widthMm')}
        </Group>
      )}
      {sized && !!measuredMm && <Hint>{t('viewer.measured', { length: measuredMm.toFixed(3) })}</Hint>}
      {sized && action === 'add' && (
        <Checkbox
          label={t('change.poweredOnly')}
          checked={fields.poweredOnly}
          onChange={({ target }) => setFields({ ...fields, poweredOnly: target.checked })}
        />
      )}
      <Paper withBorder p="xs" component="section" aria-label={t('change.preview')} aria-live="polite">
        <Text size="sm" fw={600} mb={4}>
          {t('change.preview')}
        </Text>
        {proposal ? <Preview proposal={proposal} module={module} /> : <Hint size="sm">{t('change.incomplete')}</Hint>}
      </Paper>
    </SignedDialog>
  );
}
