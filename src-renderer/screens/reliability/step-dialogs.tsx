import { Group, NumberInput, Radio, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { StressTest } from '../../../src-shared/reliability/stress-test.ts';
import { client } from '../../api/api.ts';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useWords } from '../../i18n/language.ts';

export interface StepProps {
  detail: LotDetail;
  test: StressTest;
  onClose: () => void;
}

export function StressDialog({ detail, test: { number, required }, onClose }: StepProps) {
  const { t, ...words } = useWords(detail.module);
  const [times, setTimes] = useState({ from: '', to: '' });
  const [cycles, setCycles] = useState<string | number>('');
  const record = (note: string) =>
    client.lots.reliability.recordStress.mutate({
      ...{ lotId: detail.lot.id, number, note },
      ...{ from: new Date(times.from).toISOString(), to: new Date(times.to).toISOString() },
      cycles: cycles === '' ? undefined : Number(cycles),
    });
  const title = t('reliability.next.stress');
  const asked = [
    words.catalog(required.condition),
    required.hours && t('reliability.hours', { value: required.hours }),
    required.cycles && t('reliability.cycles', { value: required.cycles }),
  ];
  return (
    <SignedDialog submitLabel={t('reliability.record')} remark="note" size="lg" {...{ title, record, onClose }}>
      <Text size="sm">{asked.filter(Boolean).join(' · ')}</Text>
      <Group grow>
        {(['from', 'to'] as const).map((end) => (
          <TextInput
            key={end}
            required
            type="datetime-local"
            label={t(`reliability.${end}`)}
            value={times[end]}
            onChange={({ target: { value } }) => setTimes((old) => ({ ...old, [end]: value }))}
          />
        ))}
      </Group>
      {required.cycles && (
        <NumberInput
          required
          allowDecimal={false}
          label={t('reliability.cyclesRun')}
          value={cycles}
          onChange={setCycles}
        />
      )}
    </SignedDialog>
  );
}

export function ConclusionDialog({ detail: { lot, module }, test: { number, checks }, onClose }: StepProps) {
  const { t, ...words } = useWords(module);
  const has = (outcome: string) => checks.some((check) => check.outcome === outcome);
  const [passed, setPassed] = useState(has('failed') ? false : undefined);
  return (
    <SignedDialog
      title={t('reliability.next.conclusion')}
      submitLabel={t('reliability.record')}
      remark={!has('failed') && (has('doubtful') || passed === false) ? 'reason' : 'note'}
      size="lg"
      record={(why) => client.lots.reliability.conclude.mutate({ lotId: lot.id, number, passed: passed === true, why })}
      onClose={onClose}
    >
      <Text size="sm">{t('reliability.concludeHint')}</Text>
      <Text size="sm" fw={600}>
        {words.catalog(module.reliability?.requirement ?? '')}
      </Text>
      {[true, false].map((choice) => (
        <Radio
          key={String(choice)}
          required
          name="passed"
          label={t(choice ? 'reliability.verdict.pass' : 'reliability.verdict.fail')}
          disabled={choice && has('failed')}
          checked={passed === choice}
          onChange={() => setPassed(choice)}
        />
      ))}
    </SignedDialog>
  );
}

export function AbandonDialog({ detail, test: { number }, onClose }: StepProps) {
  const { t } = useWords();
  return (
    <SignedDialog
      title={t('reliability.abandon')}
      submitLabel={t('reliability.record')}
      remark="reason"
      size="lg"
      record={(why) => client.lots.reliability.abandon.mutate({ lotId: detail.lot.id, number, why })}
      onClose={onClose}
    >
      <Text size="sm">{t('reliability.abandonHint')}</Text>
    </SignedDialog>
  );
}
