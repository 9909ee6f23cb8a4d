import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { LotCourse } from '../../src-shared/records/lot-events.ts';
import { Section } from '../components/layout.tsx';
import { useSignature } from '../components/names.ts';

/** Pauses and the choice at Re. Voids have a section of their own. */
export function CourseSection({ course }: { course: LotCourse }) {
  const { t } = useTranslation();
  const signature = useSignature();
  const body = course.events.flatMap((event) =>
    event.kind === 'void' || event.kind === 'packing'
      ? []
      : [[t(`closing.course.${event.kind}`), signature(event), event.why]],
  );
  if (body.length === 0) return null;
  return (
    <Section title={t('closing.course.title')}>
      <Table verticalSpacing={5} data={{ body }} />
    </Section>
  );
}
