import { Button, Group, Modal, NumberInput, Stack, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRef, useState, type ChangeEvent } from 'react';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import type { InspectionEntry } from '../../../src-shared/reliability/requests.ts';
import type { Stage } from '../../../src-shared/reliability/stress-test.ts';
import { api, client, uploadInspection } from '../../api/api.ts';
import { Hint } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { Outcome } from '../bench/outcome.tsx';
import { Running } from '../bench/running.tsx';
import { useBenchStatus } from '../bench/use-bench-status.ts';
import { findCaptures } from '../captures/capture-folders.ts';
import { pickedFiles, type ChosenFile } from '../captures/chosen-files.ts';
import { asCapture, proposeUnits } from '../captures/grouping.ts';
import { useUsbCamera } from '../usb-camera/use-usb-camera.ts';
import type { StepProps } from './step-dialogs.tsx';

export function InspectDialog({ detail: { lot }, test: { number }, stage, onClose }: StepProps & { stage: Stage }) {
  const { t } = useWords();
  const input = useRef<HTMLInputElement>(null);
  const [current, setCurrent] = useState<string | number>('');
  const [taken, setTaken] = useState('');
  const entry = (): InspectionEntry => ({
    stage,
    ...(current !== '' && { currentMa: Number(current) }),
    ...(taken && { takenAt: new Date(taken).toISOString() }),
  });
  const settings = useQuery(api.bench.settings.queryOptions()).data;
  const usb = useUsbCamera(settings?.kind === 'hardware' && !lot.simulated ? settings.camera : undefined);
  const running = useMutation({
    mutationFn: () => client.lots.reliability.inspectOnBench.mutate({ lotId: lot.id, number, ...entry() }),
    onSuccess: ({ kind }) => kind === 'done' && onClose(),
  });
  const uploading = useMutation({
    async mutationFn(files: ChosenFile[]) {
      const [capture, ...others] = findCaptures(files);
      if (!capture || others.length > 0) throw new CodedError(msg('reliability.oneFolder'));
      const [unit, ...more] = await proposeUnits(lot.id, capture, new AbortController().signal, () => undefined);
      if (more.length > 0) throw new CodedError(msg('reliability.oneFolder'));
      const { pictures } = capture.unnamed && unit ? asCapture(unit) : capture;
      return uploadInspection(lot.id, number, entry(), pictures);
    },
    onSuccess: onClose,
  });
  function picked({ target }: ChangeEvent<HTMLInputElement>) {
    uploading.mutate(pickedFiles(target.files));
    // Lets the same folder be chosen again after a refusal.
    target.value = '';
  }
  const status = useBenchStatus(running.isPending);
  const title = t(`reliability.next.${stage}`);
  return (
    <Modal opened title={title} size="lg" onClose={onClose} closeButtonProps={{ 'aria-label': t('common.cancel') }}>
      <Stack gap="sm">
        <Group grow align="start">
          <NumberInput
            hideControls
            label={t('reliability.currentField')}
            description={t('reliability.currentHint')}
            value={current}
            onChange={setCurrent}
          />
          <TextInput
            type="datetime-local"
            label={t('reliability.taken')}
            description={t('reliability.takenHint')}
            value={taken}
            onChange={(event) => setTaken(event.target.value)}
          />
        </Group>
        <Hint size="sm">{t('reliability.sameRig')}</Hint>
        <Failure error={uploading.error ?? running.error} />
        <Outcome outcome={running.data}>{() => null}</Outcome>
        {running.isPending ? (
          <Running status={status} />
        ) : (
          <Group justify="end" gap="xs">
            <input ref={input} type="file" hidden {...{ webkitdirectory: '' }} onChange={picked} />
            {!lot.simulated && (
              <Button variant="default" loading={uploading.isPending} onClick={() => input.current?.click()}>
                {t('reliability.folder')}
              </Button>
            )}
            {(lot.simulated || settings?.kind === 'hardware') && (
              <Button disabled={usb.wanted && !usb.open} onClick={() => running.mutate()}>
                {t('bench.open')}
              </Button>
            )}
          </Group>
        )}
      </Stack>
    </Modal>
  );
}
