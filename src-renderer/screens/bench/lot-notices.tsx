import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertOctagon, IconPlayerPause } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { Link } from 'react-router';
import type { WorkingSample } from '../../../src-shared/lot/working-sample.ts';
import { api } from '../../api/api.ts';
import { Failure } from '../../components/loaded.tsx';
import { useSignature } from '../../components/names.ts';
import { useWords } from '../../i18n/language.ts';

export function PausedNotice({ sample: { lot, course } }: { sample: WorkingSample }) {
  const { t } = useWords();
  const signature = useSignature();
  const resuming = useMutation(api.course.resume.mutationOptions());
  if (!course.paused) return null;
  return (
    <Alert color="yellow" icon={<IconPlayerPause />}>
      <Text fz="xl" fw={700}>
        {t('bench.pause.paused')}
      </Text>
      <Text mb="xs">{[course.paused.why, signature(course.paused)].filter(Boolean).join(' · ')}</Text>
      <Button autoFocus size="lg" onClick={() => resuming.mutate({ lotId: lot.id })}>
        {t('bench.pause.resume')}
      </Button>
      <Failure error={resuming.error} />
    </Alert>
  );
}

/** Takes the focus, so that the foot switch leads on to the lot. */
export function WayOut({ lotId, sorted, focused }: { lotId: string; sorted: boolean; focused: boolean }) {
  const { t } = useWords();
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (focused) link.current?.focus();
  }, [focused]);
  return (
    <Button ref={link} component={Link} to={`/lots/${lotId}`} size="lg">
      {t(sorted ? 'closing.sort.complete' : 'bench.complete')}
    </Button>
  );
}

interface AtReProps {
  sample: WorkingSample;
  /** Absent for anyone but a manager. */
  onChoose?: (choice: 'stop' | 'go-on') => void;
}

export function AtReNotice({ sample: { verdict, units, size, course, closing }, onChoose }: AtReProps) {
  const { t } = useWords();
  const signature = useSignature();
  if (closing.signed || verdict !== 'reject' || units.length >= size) return null;
  const { atRe } = course;
  const choices = atRe ? ([atRe.stopped ? 'go-on' : 'stop'] as const) : (['stop', 'go-on'] as const);
  return (
    <Alert color="red" py={6} icon={<IconAlertOctagon />}>
      <Group gap="xs" wrap="nowrap">
        <Text size="sm" flex={1}>
          {atRe
            ? t(atRe.stopped ? 'bench.stop.done' : 'bench.goOn.done', { why: atRe.why, signature: signature(atRe) })
            : t('bench.stop.open')}
        </Text>
        {onChoose &&
          choices.map((choice) => (
            <Button key={choice} size="compact-sm" variant="default" flex="none" onClick={() => onChoose(choice)}>
              {t(choice === 'stop' ? 'bench.stop.submit' : 'bench.goOn.submit')}
            </Button>
          ))}
      </Group>
    </Alert>
  );
}
