import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { overrideInWords } from '../../../src-shared/lot/override.ts';
import { Section } from '../../components/layout.tsx';
import { useSignature } from '../../components/names.ts';
import { useWording } from '../../i18n/use-wording.ts';

/** Pauses, rulings, failed attempts and overrides. Voids have a section of their own. */
export function CourseSection({ detail: { course, overrides, module } }: { detail: LotDetail }) {
  const { t } = useTranslation();
  const [signature, { message }] = [useSignature(), useWording(module)];
  const events = course.events.flatMap((event) => {
    if (event.kind === 'void' || event.kind === 'packing') return [];
    const text = 'serial' in event ? `${event.serial}: ${message(event.why)}` : event.why;
    return [[t(`closing.course.${event.kind}`), signature(event), text]];
  });
  const eased = overrides.map((each) => [overrideInWords(each).map(message).join(' '), signature(each), each.why]);
  return [events, eased].map(
    (body, at) =>
      body.length > 0 && (
        <Section key={at} title={t(at === 0 ? 'closing.course.title' : 'closing.course.overrides')}>
          <Table verticalSpacing={5} data={{ body }} />
        </Section>
      ),
  );
}
