import { Button, Divider, Group, Modal, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useListState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type SyntheticEvent } from 'react';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { manualChecks } from '../../../src-shared/criteria/manual-checks.ts';
import { judgeReadings, type ReadingEntry } from '../../../src-shared/criteria/manual-readings.ts';
import { checksStamps } from '../../../src-shared/lot/manual-outcome.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { client } from '../../api/api.ts';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { ViewingConditions } from './checklist.tsx';
import { EnteredDefect, useReadingText } from './entered-defects.tsx';
import { ReadingForm } from './reading-form.tsx';

/** A correction starts from what is on record. */
function onRecord({ manualOutcomes }: Unit): { ticked: string[]; entries: ReadingEntry[] } {
  const { failed = [], readings = [] } = manualOutcomes.at(-1) ?? {};
  return {
    ticked: failed.map(({ id }) => id).filter((id) => !readings.some((each) => each.failed && each.checkId === id)),
    entries: readings.map(({ checkId, zone, values, failed }) => ({
      checkId,
      zone,
      values,
      ruling: failed ? 'fail' : 'pass',
    })),
  };
}

interface ManualDialogProps {
  unit: Unit;
  module: Module;
  onClose: () => void;
  onRecorded?: (failed: boolean) => void;
}

/** The verdicts shown are a preview: the station judges the readings again before it stores them. */
export function ManualDialog({ unit, module, onClose, onRecorded }: ManualDialogProps) {
  const [{ t, className, ...words }, readingText] = [useWords(module), useReadingText(module)];
  const checks = manualChecks(module);
  const [checkId, setCheckId] = useState(checks[0]?.id ?? '');
  const [ticked, setTicked] = useState(onRecord(unit).ticked);
  const [entries, list] = useListState(onRecord(unit).entries);
  const [note, setNote] = useState('');
  // Dimensions that are typed but not yet judged must not go on record as a pass.
  const [unjudged, setUnjudged] = useState(false);
  const noteInput = useRef<HTMLInputElement>(null);
  const readings = judgeReadings(module, unit.result, entries);
  const count = new Set([...ticked, ...readings.filter(({ failed }) => failed).map((each) => each.checkId)]).size;
  // As the dialog opened: the ticks do not follow what another desk records meanwhile.
  const [checksSeen] = useState(checksStamps(unit));
  const correcting = checksSeen.length > 0;
  const recording = useMutation({
    mutationFn: () =>
      client.units.recordManualChecks.mutate({
        unitId: unit.id,
        entry: { failed: ticked, readings: entries, note, checksSeen },
      }),
    onSuccess: () => onRecorded?.(count > 0),
  });
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (!recording.isPending && !unjudged) recording.mutate(undefined, { onSuccess: onClose });
  }
  return (
    <Modal
      opened
      size={860}
      returnFocus={!onRecorded}
      title={t('manual.titleFor', { serial: unit.serial })}
      onClose={onClose}
      closeButtonProps={{ 'aria-label': t('common.cancel') }}
    >
      <Stack gap="xs">
        <ViewingConditions module={module} />
        <NativeSelect
          data-autofocus
          label={t('manual.instruction')}
          data={checks.map((each) => ({
            value: each.id,
            label: `${words.catalog(each.title)} · ${className(each.class)} · ${words.clause(each.clause)}`,
          }))}
          value={checkId}
          onChange={(event) => {
            setCheckId(event.target.value);
            setUnjudged(false);
          }}
        />
        <ReadingForm
          key={`${checkId} ${entries.length}`}
          module={module}
          checkId={checkId}
          onTyping={setUnjudged}
          onReading={(entry) => {
            list.append(entry);
            setUnjudged(false);
            noteInput.current?.focus();
          }}
          onFail={() => {
            setTicked([...new Set([...ticked, checkId])]);
            setUnjudged(false);
            noteInput.current?.focus();
          }}
        />
        <Divider />
        <Stack gap={4} role="status">
          {checks
            .filter(({ id }) => ticked.includes(id))
            .map(({ id, title }) => (
              <EnteredDefect
                key={id}
                failed
                text={words.catalog(title)}
                onRemove={() => setTicked(ticked.filter((each) => each !== id))}
              />
            ))}
          {readings.map((reading, at) => (
            <EnteredDefect
              key={at}
              text={readingText(reading)}
              failed={reading.failed}
              onRule={
                ['referred', 'doubtful'].includes(reading.outcome)
                  ? (ruling) => list.setItemProp(at, 'ruling', ruling)
                  : undefined
              }
              onRemove={() => list.remove(at)}
            />
          ))}
        </Stack>
        <Failure error={recording.error} />
        <form onSubmit={submit}>
          <Group align="end" gap="xs">
            <TextInput
              ref={noteInput}
              flex={1}
              required={correcting}
              label={t(correcting ? 'common.why' : 'manual.note')}
              value={note}
              onChange={(event) => setNote(event.target.value)}
            />
            <Button type="submit" disabled={unjudged} loading={recording.isPending}>
              {count > 0 ? t('manual.fail', { count }) : t('manual.passAll')}
            </Button>
          </Group>
        </form>
      </Stack>
    </Modal>
  );
}
