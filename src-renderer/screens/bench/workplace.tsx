import { Button, Group, Paper, SimpleGrid, Stack } from '@mantine/core';
import { useState } from 'react';
import type { BenchSettings } from '../../../src-shared/bench/bench-settings.ts';
import { manualChecks } from '../../../src-shared/criteria/manual-checks.ts';
import { mayBePhotographedAgain } from '../../../src-shared/lot/untested.ts';
import { mayBeWiped } from '../../../src-shared/lot/wipe.ts';
import type { WorkingSample } from '../../../src-shared/lot/working-sample.ts';
import { Failure } from '../../components/loaded.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { useUsbCamera } from '../usb-camera/use-usb-camera.ts';
import { Checklist } from './checklist.tsx';
import { ChoiceAtReDialog, PauseDialog, VoidDialog } from './course-dialogs.tsx';
import { DrawDialog } from './draw-dialog.tsx';
import { KeyBar } from './key-bar.tsx';
import { KnownUnitNotice } from './known-unit-notice.tsx';
import { LivePicture } from './live-picture.tsx';
import { AtReNotice, PausedNotice, WayOut } from './lot-notices.tsx';
import { ManualDialog } from './manual-dialog.tsx';
import { LatestResult } from './outcome.tsx';
import { Running } from './running.tsx';
import { SerialForm } from './serial-form.tsx';
import { useSound } from './sound.ts';
import { Tally } from './tally.tsx';
import { useBenchStatus } from './use-bench-status.ts';
import { useInspection } from './use-inspection.ts';

/** The latest few, whose modules are still at hand. */
const WIPES_OFFERED = 5;
/** Leaves room for the checklist below it at 768 px. */
const PICTURE_HEIGHT = 'max(180px, 100vh - 555px)';

type Dialog = 'defect' | 'void' | 'draw' | 'pause' | 'stop' | 'go-on';

export function Workplace({ sample, settings }: { sample: WorkingSample; settings: BenchSettings }) {
  const { t } = useWords();
  const { lot, size, units, module, course } = sample;
  const isManager = useUser().can('manager');
  const [dialog, setDialog] = useState<Dialog>();
  const { sound } = useSound();
  const inspection = useInspection(sample, sound);
  const { running, checking } = inspection;
  const status = useBenchStatus(running.isPending);
  const usb = useUsbCamera(settings.kind === 'hardware' && !lot.simulated ? settings.camera : undefined);
  const busy = running.isPending || status.progress !== null;
  const ended = units.length >= size || course.atRe?.stopped === true;
  const wanted = !ended || checking !== undefined || (!course.atRe?.stopped && units.some(mayBePhotographedAgain));
  const ready = !busy && !inspection.recording && (!usb.wanted || usb.open !== undefined);
  const last = units.at(-1);
  const key = (name: string, opens: Exclude<Dialog, 'stop' | 'go-on'>, enabled: boolean) => ({
    key: name,
    label: t(`bench.keys.${opens}`),
    enabled: enabled && !busy,
    act() {
      inspection.dismiss();
      setDialog(opens);
    },
  });
  const keys = [
    key('F2', 'defect', last !== undefined && manualChecks(module).length > 0),
    key('F4', 'void', last !== undefined),
    key('F7', 'draw', !sample.closing.signed),
    key('F8', 'pause', !course.paused && !ended),
  ];
  const wipes = units
    .filter((unit) => mayBeWiped(unit, module.polarity))
    .slice(-WIPES_OFFERED)
    .reverse();
  const shared = { sample, onClose: () => setDialog(undefined) };
  return (
    <>
      <Tally sample={sample} />
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
        <Stack gap="xs">
          <Paper withBorder p="sm">
            <Stack gap="xs">
              <PausedNotice sample={sample} />
              {!course.paused && wanted && (
                <SerialForm sample={sample} inspection={inspection} ready={ready} listening={!dialog} />
              )}
              {ended && !checking && (
                <WayOut lotId={lot.id} sorted={sample.closing.signed !== null} focused={!wanted && !dialog} />
              )}
              {busy ? <Running status={status} /> : <KeyBar actions={keys} listening={!dialog} />}
            </Stack>
          </Paper>
          <Failure error={inspection.error} />
          {!busy && <LatestResult sample={sample} outcome={running.data} />}
          <AtReNotice sample={sample} onChoose={isManager ? setDialog : undefined} />
          <Group gap="xs">
            {wipes.map(({ id, serial }) => (
              <Button
                key={id}
                variant="default"
                disabled={!ready || course.paused !== null}
                onClick={() => running.mutate({ unitId: id })}
              >
                {t('bench.wipe', { serial })}
              </Button>
            ))}
          </Group>
          {lot.simulated === (settings.kind === 'virtual') && <KnownUnitNotice module={lot.module} linked />}
        </Stack>
        <Stack gap="xs">
          <LivePicture
            usb={usb}
            height={PICTURE_HEIGHT}
            pictureNumber={busy || running.data ? status.pictureNumber : 0}
          />
          {!sample.waiver && <Checklist module={module} />}
        </Stack>
      </SimpleGrid>
      {dialog === 'defect' && last && (
        <ManualDialog
          unit={last}
          module={module}
          onClose={shared.onClose}
          onRecorded={(failed) => sound(failed ? 'reject' : 'recorded')}
        />
      )}
      {dialog === 'void' && <VoidDialog {...shared} />}
      {dialog === 'draw' && <DrawDialog {...shared} />}
      {dialog === 'pause' && <PauseDialog {...shared} />}
      {(dialog === 'stop' || dialog === 'go-on') && <ChoiceAtReDialog {...shared} stop={dialog === 'stop'} />}
    </>
  );
}
