import { Badge, NavLink, ScrollArea } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { JudgedFinding } from '../../src-shared/criteria/result.ts';
import { isFunctional } from '../../src-shared/records/finding.ts';
import { Section } from '../components/layout.tsx';
import { useKindName } from '../components/names.ts';
import { OUTCOME_COLOURS } from './marks.tsx';

/** Sizes are compared at 0.001 mm, so they are shown to that. */
function measure(valueMm: number, uncertaintyMm: number | undefined): string {
  return valueMm.toFixed(3) + (uncertaintyMm ? ` ± ${uncertaintyMm.toFixed(3)}` : '');
}

function Particulars({ finding }: { finding: JudgedFinding }) {
  const { t } = useTranslation();
  const { column, row, zone } = finding;
  const dots = [column !== undefined && t('unit.column', { column }), row !== undefined && t('unit.row', { row })];
  const size = t('unit.size', {
    length: measure(finding.lengthMm, finding.lengthUncertaintyMm),
    width: measure(finding.widthMm, finding.widthUncertaintyMm),
  });
  const place = t('unit.place', { zone, x: finding.xMm.toFixed(2), y: finding.yMm.toFixed(2) });
  return (
    <>
      {isFunctional(finding.kind) ? dots.filter(Boolean).join(', ') : size}
      <br />
      {[place, finding.clause].filter(Boolean).join(' · ')}
    </>
  );
}

interface FindingsListProps {
  findings: JudgedFinding[];
  selected: number | undefined;
  onSelect: (index: number | undefined) => void;
}

export function FindingsList({ findings, selected, onSelect }: FindingsListProps) {
  const { t } = useTranslation();
  const kindName = useKindName();
  if (findings.length === 0) return null;
  return (
    <Section title={t('unit.findings')}>
      <ScrollArea.Autosize mah={280} type="auto">
        {findings.map((finding, index) => (
          <NavLink
            key={index}
            component="button"
            px={6}
            py={4}
            active={index === selected}
            aria-pressed={index === selected}
            onClick={() => onSelect(index === selected ? undefined : index)}
            label={<b>{kindName(finding.kind)}</b>}
            description={<Particulars finding={finding} />}
            leftSection={
              <Badge size="lg" radius="sm" px={8} c="black" bd="1px solid black" bg={OUTCOME_COLOURS[finding.outcome]}>
                {index + 1}
              </Badge>
            }
            rightSection={
              <Badge variant="default" radius="sm" px={6} tt="none" miw="max-content">
                {t(`outcome.${finding.outcome}`)}
              </Badge>
            }
          />
        ))}
      </ScrollArea.Autosize>
    </Section>
  );
}
