import { Button, Group, Image, Modal, Stack, Table, Text, TextInput } from '@mantine/core';
import { useState, type SubmitEvent } from 'react';
import { PATTERNS } from '../../../src-shared/panel/patterns.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { Hint } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';
import type { ProposedUnit } from './grouping.ts';

const THUMBNAIL = { w: 130, h: 64, fit: 'contain' } as const;

function Shot({ shot }: { shot?: ProposedUnit['shots'][number] }) {
  const { t } = useWords();
  if (!shot)
    return (
      <Text size="xs" fw={700} c="orange.9">
        {t('captures.noShot')}
      </Text>
    );
  return (
    <>
      {shot.thumbnail && <Image {...THUMBNAIL} src={shot.thumbnail} alt="" />}
      <Text size="xs" w={THUMBNAIL.w} truncate="start" title={shot.file.name}>
        {shot.file.name}
      </Text>
    </>
  );
}

interface GroupingProps {
  units: ProposedUnit[];
  /** With nothing, if the grouping is turned down. */
  onDecided: (units?: ProposedUnit[]) => void;
}

/** No unit can be left out here, since that would be a way to lose a bad one. */
export function GroupingDialog({ units: proposed, onDecided }: GroupingProps) {
  const { t } = useWords();
  const [units, setUnits] = useState(proposed);
  const keys = units.map(({ serial }) => nameKey(serial));
  const isTaken = (at: number) => keys.indexOf(keys[at] ?? '') < at;
  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!units.some((_, at) => isTaken(at))) onDecided(units);
  }
  const body = units.map((unit, at) => [
    <TextInput
      required
      miw={130}
      aria-label={t('captures.serialOf', { number: at + 1 })}
      value={unit.serial}
      error={isTaken(at) && t('captures.serialTaken')}
      onChange={({ target }) => setUnits(units.with(at, { ...unit, serial: target.value }))}
    />,
    ...PATTERNS.map((pattern) => <Shot shot={unit.shots.find((shot) => shot.pattern === pattern)} />),
  ]);
  const head = [t('lot.serial'), ...PATTERNS.map((pattern) => t(`pattern.${pattern}`))];
  return (
    <Modal
      opened
      size="auto"
      title={t('captures.grouping')}
      onClose={() => onDecided()}
      closeButtonProps={{ 'aria-label': t('common.cancel') }}
    >
      <Stack component="form" onSubmit={submit} gap="sm">
        <Hint size="sm">{t('captures.groupingHint')}</Hint>
        <Table.ScrollContainer minWidth={0} maxHeight="60vh" type="native">
          <Table stickyHeader verticalSpacing={4} data={{ head, body }} />
        </Table.ScrollContainer>
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={() => onDecided()}>
            {t('common.cancel')}
          </Button>
          <Button type="submit" data-autofocus>
            {t('captures.judge', { count: units.length })}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
