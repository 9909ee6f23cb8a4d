import { Table, Text } from '@mantine/core';
import type { ClassCount } from '../../src-shared/lot/class-counts.ts';
import { STANDARD_TITLES } from '../../src-shared/sampling/names.ts';
import type { ClassPlan, SamplingPlan } from '../../src-shared/sampling/plan.ts';
import { useWords } from '../i18n/language.ts';
import { Hint, Section } from './layout.tsx';
import { VerdictBadge } from './verdict.tsx';

function ClassRow({ plan, count }: { plan: ClassPlan; count: ClassCount | undefined }) {
  const { t, className } = useWords();
  return (
    <Table.Tr>
      <Table.Td fw={600}>{className(plan.name)}</Table.Td>
      <Table.Td>{plan.aql}</Table.Td>
      <Table.Td>
        {count ? t('common.outOf', { done: count.inspected, total: plan.sampleSize }) : plan.sampleSize}
      </Table.Td>
      <Table.Td>{`${plan.accept} / ${plan.reject}`}</Table.Td>
      {count && (
        <>
          <Table.Td>
            <b>{count.defectives}</b>{' '}
            <Text span size="xs" c="dimmed">
              {count.undecided > 0 && t('plan.undecided', { count: count.undecided })}
            </Text>
          </Table.Td>
          <Table.Td>
            <VerdictBadge ofLot verdict={count.verdict} />
          </Table.Td>
        </>
      )}
    </Table.Tr>
  );
}

/** A plan, and with `counts` how a lot stands against it. */
export function PlanSection({ plan, counts }: { plan: SamplingPlan; counts?: ClassCount[] }) {
  const { t } = useWords();
  const summary = t('plan.summary', {
    standard: STANDARD_TITLES[plan.standard],
    level: plan.level,
    severity: plan.classes.some(({ severity = plan.severity }) => severity !== plan.severity)
      ? plan.classes.map(({ severity = plan.severity }) => t(`severity.${severity}`)).join(' / ')
      : t(`severity.${plan.severity}`),
    letter: plan.codeLetter,
  });
  const headings = [t('field.class'), t('plan.aql'), t('plan.sample'), t('plan.limits')];
  if (counts) headings.push(t('plan.defectives'), t('field.verdict'));
  return (
    <Section title={t('plan.title')} aside={<Hint>{summary}</Hint>}>
      <Table verticalSpacing={5}>
        <Table.Thead>
          <Table.Tr>
            {headings.map((heading) => (
              <Table.Th key={heading}>{heading}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {plan.classes.map((each) => (
            <ClassRow key={each.name} plan={each} count={counts?.find(({ name }) => name === each.name)} />
          ))}
        </Table.Tbody>
      </Table>
      <Hint>{t('plan.limitsHint')}</Hint>
    </Section>
  );
}
