import { Button, Group, Modal, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import type { WorkingSample } from '../../../src-shared/lot/working-sample.ts';
import { client } from '../../api/api.ts';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';

export interface CourseDialogProps {
  sample: WorkingSample;
  onClose: () => void;
}

interface AskProps {
  /** The key of its title, explanation, field and button. */
  words: `bench.${'void' | 'pause' | 'stop' | 'goOn' | 'draw'}`;
  optional?: boolean;
  initial?: string;
  record: (answer: string) => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
}

/** One answer and Enter. The bench screen takes the focus back by itself. */
export function Ask({ words, optional, initial = '', record, onClose, children }: AskProps) {
  const { t } = useWords();
  const [answer, setAnswer] = useState(initial);
  const recording = useMutation({ mutationFn: () => record(answer) });
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (!recording.isPending) recording.mutate(undefined, { onSuccess: onClose });
  }
  return (
    <Modal
      opened
      size="lg"
      returnFocus={false}
      title={t(`${words}.title`)}
      onClose={onClose}
      closeButtonProps={{ 'aria-label': t('common.cancel') }}
    >
      <Stack component="form" gap="sm" onSubmit={submit}>
        <Text size="sm">{t(`${words}.explained`)}</Text>
        {children}
        <Group align="end" gap="xs">
          <TextInput
            data-autofocus
            flex={1}
            autoComplete="off"
            required={!optional}
            label={t(`${words}.field`)}
            value={answer}
            onChange={(event) => setAnswer(event.target.value)}
          />
          <Button type="submit" loading={recording.isPending}>
            {t(`${words}.submit`)}
          </Button>
        </Group>
        <Failure error={recording.error} />
      </Stack>
    </Modal>
  );
}

export function VoidDialog({ sample: { lot, units }, onClose }: CourseDialogProps) {
  const { t } = useWords();
  const [unitId, setUnitId] = useState(units.at(-1)?.id ?? '');
  const choices = units.map(({ id, serial, verdict }) => ({
    value: id,
    label: `${serial} · ${t(`verdict.${verdict}`)}`,
  }));
  return (
    <Ask
      words="bench.void"
      record={(why) => client.course.voidUnit.mutate({ lotId: lot.id, unitId, why })}
      onClose={onClose}
    >
      <NativeSelect
        label={t('bench.void.unit')}
        data={choices.reverse()}
        value={unitId}
        onChange={(event) => setUnitId(event.target.value)}
      />
    </Ask>
  );
}

export function PauseDialog({ sample: { lot }, onClose }: CourseDialogProps) {
  return (
    <Ask
      words="bench.pause"
      optional
      record={(why) => client.course.pause.mutate({ lotId: lot.id, why })}
      onClose={onClose}
    />
  );
}

export function ChoiceAtReDialog({ sample: { lot }, stop, onClose }: CourseDialogProps & { stop: boolean }) {
  const record = (why: string) => client.course.chooseAtRe.mutate({ lotId: lot.id, stop, why });
  return <Ask words={stop ? 'bench.stop' : 'bench.goOn'} record={record} onClose={onClose} />;
}
