import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useWords } from '../i18n/language.ts';
import { Failure } from './loaded.tsx';
import { useUser } from './use-user.ts';

interface SignedDialogProps {
  title: string;
  submitLabel: string;
  /** A reason must be given; a note may be. */
  remark: 'reason' | 'note';
  size?: string;
  record: (remark: string) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Puts something on record with who did it and why. */
export function SignedDialog({ title, submitLabel, remark, size, record, onClose, children }: SignedDialogProps) {
  const { t } = useWords();
  const who = useUser().user?.name ?? '';
  const [text, setText] = useState('');
  const recording = useMutation({ mutationFn: () => record(text) });
  function submit(event: SubmitEvent) {
    event.preventDefault();
    recording.mutate(undefined, { onSuccess: onClose });
  }
  return (
    <Modal opened title={title} size={size} onClose={onClose} closeButtonProps={{ 'aria-label': t('common.cancel') }}>
      <Stack component="form" onSubmit={submit} gap="sm">
        {children}
        <Group align="start">
          <TextInput readOnly variant="unstyled" tabIndex={-1} label={t('people.signedBy')} value={who} />
          <TextInput
            flex={1}
            required={remark === 'reason'}
            label={t(remark === 'reason' ? 'common.why' : 'manual.note')}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </Group>
        <Failure error={recording.error} />
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('common.cancel')}
          </Button>
          <Button type="submit" loading={recording.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
