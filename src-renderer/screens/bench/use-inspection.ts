import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { mayBePhotographedAgain } from '../../../src-shared/lot/untested.ts';
import { nextNumber, type WorkingSample } from '../../../src-shared/lot/working-sample.ts';
import { CodedError } from '../../../src-shared/messages/index.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { client } from '../../api/api.ts';
import { useWords } from '../../i18n/language.ts';
import type { Signal } from './sound.ts';

/** Read from the record, so that a reload or a change of shift loses no checklist. */
function awaitingChecks({ units }: WorkingSample): Unit | undefined {
  const last = units.at(-1);
  return last?.manualChecksOpen && last.result.bench ? last : undefined;
}

/** What Enter means at each point. It is all that a scanner or a foot switch can send. */
export function useInspection(sample: WorkingSample, sound: (signal: Signal) => void) {
  const { t } = useWords();
  const lotId = sample.lot.id;
  const [serial, setSerial] = useState('');
  const [refusal, setRefusal] = useState('');
  const onError = () => sound('refused');
  const running = useMutation({
    mutationFn: (job: { serial: string } | { unitId: string }) =>
      'serial' in job ? client.bench.run.mutate({ lotId, ...job }) : client.bench.wipe.mutate({ lotId, ...job }),
    onSuccess(outcome) {
      if (outcome.kind !== 'cancelled') sound(outcome.kind === 'done' ? outcome.value.verdict : 'refused');
      if (outcome.kind === 'done' && outcome.value.verdict !== 'retake') setSerial('');
    },
    onError,
  });
  const passing = useMutation({
    mutationFn: (unitId: string) => client.units.recordManualChecks.mutate({ unitId, entry: { failed: [] } }),
    onSuccess: () => sound('recorded'),
    onError,
  });
  const checking = awaitingChecks(sample);

  function refuse(text: string) {
    setRefusal(text);
    sound('refused');
  }
  function dismiss() {
    setRefusal('');
    passing.reset();
  }
  function enter() {
    const typed = serial.trim();
    const twin = sample.units.find((unit) => nameKey(unit.serial) === nameKey(typed));
    dismiss();
    setSerial('');
    // The next unit's scan ends in Enter too, and must not sign for checks that nobody made.
    if (checking && typed !== '' && twin !== checking) refuse(t('bench.checksFirst', { serial: checking.serial }));
    else if (checking) passing.mutate(checking.id);
    else if (twin && !mayBePhotographedAgain(twin))
      refuse(t('bench.duplicate', { serial: twin.serial, position: twin.position ?? '' }));
    else {
      const chosen = typed || nextNumber(sample);
      setSerial(chosen);
      running.mutate({ serial: chosen });
    }
  }
  const error = refusal ? new CodedError(refusal) : (passing.error ?? running.error);
  return { serial, setSerial, enter, dismiss, checking, running, recording: passing.isPending, error };
}

export type Inspection = ReturnType<typeof useInspection>;
