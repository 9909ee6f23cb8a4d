import { Group, Paper, Progress, Text } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { lotDraw } from '../../../src-shared/lot/draw.ts';
import type { WorkingSample } from '../../../src-shared/lot/working-sample.ts';
import { Hint } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';

function Tile({
  label,
  figure,
  beside,
  children,
}: {
  label: string;
  figure: ReactNode;
  beside?: string;
  children?: ReactNode;
}) {
  return (
    <Paper withBorder px="sm" py={6} component="section" aria-label={label}>
      <Text size="sm" fw={600}>
        {label}
      </Text>
      <Group gap="xs" align="baseline">
        <Text fz={32} fw={700} lh={1.15}>
          {figure}
        </Text>
        <Text fz="lg">{beside}</Text>
      </Group>
      {children}
    </Paper>
  );
}

function NextDraw({ sample }: { sample: WorkingSample }) {
  const { t } = useWords();
  const draw = lotDraw(sample);
  const place = sample.course.atRe?.stopped ? undefined : draw?.places[draw.taken];
  return (
    <Tile
      label={t('bench.draw.next')}
      figure={place ? t('bench.draw.carton', { ...place }) : '–'}
      beside={place && t('bench.draw.position', { ...place })}
    >
      <Hint size="sm">{t(!draw ? 'bench.draw.ask' : place ? 'bench.draw.all' : 'bench.draw.none')}</Hint>
    </Tile>
  );
}

/** The figures that an inspector reads at arm's length. */
export function Tally({ sample }: { sample: WorkingSample }) {
  const { t, className } = useWords();
  const { units, size, counts, course, sorting: sort } = sample;
  const done = units.length;
  const total = size;
  const progress = t(sort ? 'closing.sort.title' : 'lot.sample', { done, total });
  return (
    <Group grow gap="sm" align="stretch" wrap="nowrap">
      <Tile
        label={t('bench.remaining')}
        figure={total - done}
        beside={course.voided.length > 0 ? t('bench.voided', { count: course.voided.length }) : undefined}
      >
        <Hint size="sm">{progress}</Hint>
        <Progress size="sm" value={(100 * done) / total} aria-label={progress} />
      </Tile>
      {sort &&
        (['good', 'defective', 'undecided'] as const).map((name) => (
          <Tile key={name} label={t(`closing.tally.${name}`)} figure={sort[name]} />
        ))}
      {!sort &&
        counts.map(({ name, defectives, accept, reject, inspected, sampleSize, verdict }) => (
          <Tile
            key={name}
            label={t('bench.defectives', { name: className(name) })}
            figure={defectives}
            beside={`Ac ${accept} · Re ${reject}`}
          >
            {verdict === 'reject' ? (
              <Group gap={4} fw={700} fz="sm" bg="#c92a2a" c="white" px={6} w="fit-content" bdrs="sm">
                <IconAlertOctagon size={16} />
                {t('bench.reReached')}
              </Group>
            ) : (
              <Hint size="sm">{t('bench.among', { inspected, sampleSize })}</Hint>
            )}
          </Tile>
        ))}
      {!sort && <NextDraw sample={sample} />}
    </Group>
  );
}
