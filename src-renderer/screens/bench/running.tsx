import { Button, Group, Loader, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import type { BenchStatus } from '../../../src-shared/bench/bench.ts';
import { api } from '../../api/api.ts';
import { useWords } from '../../i18n/language.ts';
import { PatternSteps } from './pattern-steps.tsx';
import { Prompt } from './prompt.tsx';

export function Running({ status: { progress, prompt, guidance } }: { status: BenchStatus }) {
  const { t } = useWords();
  const stopping = useMutation(api.bench.stop.mutationOptions());
  useHotkeys([['Escape', () => stopping.mutate()]], []);
  return (
    <>
      <Group justify="space-between">
        <Group gap="xs">
          <Loader size="sm" />
          <Text fz="lg">{t(guidance ? 'care.guide.running' : `bench.step.${progress?.step ?? 'power-up'}`)}</Text>
        </Group>
        <Button variant="default" loading={stopping.isPending} onClick={() => stopping.mutate()}>
          {t('bench.cancel')}
        </Button>
      </Group>
      {!guidance && <PatternSteps pattern={progress?.pattern} taken={progress?.taken ?? []} />}
      {prompt && <Prompt key={prompt.id} prompt={prompt} />}
    </>
  );
}
