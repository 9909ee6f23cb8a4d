import { Text } from '@mantine/core';
import type { Sort } from '../../../src-shared/lot/closing.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { isSorting } from '../../../src-shared/lot/sort.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';
import { AddCaptures } from '../captures/add-captures.tsx';
import { openRetakes, UnitsTable } from './sample-section.tsx';

export function SortSection({ detail, sort }: { detail: LotDetail; sort: Sort }) {
  const { t } = useWords();
  const { id, lotSize: total } = detail.lot;
  const { good, defective, undecided, remaining } = sort;
  const units = [...openRetakes(sort), ...sort.units];
  return (
    <Section title={t('closing.sort.title', { done: total - remaining, total })}>
      <Text size="sm" fw={600}>
        {t('closing.sort.counts', { good, defective, undecided })}
      </Text>
      <Hint>{t('closing.sort.hint')}</Hint>
      {isSorting(detail) && <AddCaptures lotId={id} wanted={!detail.simulated && remaining > 0} />}
      {units.length > 0 && <UnitsTable units={units} detail={detail} />}
    </Section>
  );
}
