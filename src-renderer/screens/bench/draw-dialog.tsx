import { Box, ScrollArea, Text } from '@mantine/core';
import { lotDraw } from '../../../src-shared/lot/draw.ts';
import { parseDecimal } from '../../../src-shared/text/decimal.ts';
import { client } from '../../api/api.ts';
import { useWords } from '../../i18n/language.ts';
import { Ask, type CourseDialogProps } from './course-dialogs.tsx';

export function DrawDialog({ sample, onClose }: CourseDialogProps) {
  const { t } = useWords();
  const places = (lotDraw(sample)?.places ?? []).map((place, at) => ({ ...place, order: at + 1 }));
  const cartons = new Map<number, string[]>();
  for (const { carton, position, order } of places.sort((a, b) => a.carton - b.carton || a.position - b.position)) {
    cartons.set(carton, [...(cartons.get(carton) ?? []), `${position} (#${order})`]);
  }
  const record = (typed: string) =>
    client.course.setPacking.mutate({ lotId: sample.lot.id, unitsPerCarton: parseDecimal(typed) ?? 0 });
  return (
    <Ask words="bench.draw" initial={String(sample.course.unitsPerCarton ?? '')} record={record} onClose={onClose}>
      {cartons.size > 0 && (
        <ScrollArea.Autosize mah="50vh" type="auto" viewportProps={{ tabIndex: 0 }}>
          <Box component="dl" m={0} display="grid" style={{ gridTemplateColumns: 'max-content 1fr', gap: '4px 16px' }}>
            {[...cartons].flatMap(([carton, positions]) => [
              <Text component="dt" key={carton} fw={700}>
                {t('bench.draw.carton', { carton })}
              </Text>,
              <Text component="dd" key={-carton}>
                {positions.join(', ')}
              </Text>,
            ])}
          </Box>
        </ScrollArea.Autosize>
      )}
    </Ask>
  );
}
