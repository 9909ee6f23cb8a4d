import { Button, Table, Text } from '@mantine/core';
import { useState } from 'react';
import type { Module } from '../../../src-shared/catalog/module.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { opticalLimit, opticalReading } from '../../../src-shared/optics/explain.ts';
import type { CheckOutcome } from '../../../src-shared/optics/readings.ts';
import { Hint, Section } from '../../components/layout.tsx';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { approveSample } from '../judging/sample-actions.ts';

/** Weight, since no orange is dark enough to read on white. */
const WEIGHT: Partial<Record<CheckOutcome, number>> = { exceeds: 700, doubtful: 700 };

function ApproveButton({ unitId }: { unitId: string }) {
  const { t } = useWords();
  const [step, setStep] = useState<'idle' | 'signing'>('idle');
  const [approved, setApproved] = useState(false);
  if (!useUser().can('engineer')) return null;
  if (approved) return <Hint>{t('optics.approved')}</Hint>;
  return (
    <>
      <Button size="xs" variant="default" onClick={() => setStep('signing')}>
        {t('optics.approve')}
      </Button>
      {step === 'signing' && (
        <SignedDialog
          title={t('optics.approve')}
          submitLabel={t('judging.approve')}
          remark="reason"
          record={(why) => approveSample({ unitId }, why).then(() => setApproved(true))}
          onClose={() => setStep('idle')}
        >
          <Text size="sm">{t('judging.samplesHint')}</Text>
        </SignedDialog>
      )}
    </>
  );
}

export function OpticsSection({ unit: { id, result }, module }: { unit: Unit; module: Module }) {
  const { t, say } = useWords(module);
  const { optics, opticalChecks, limitSample } = result;
  if (!opticalChecks) return null;
  return (
    <Section title={t('optics.title')} aside={<ApproveButton unitId={id} />}>
      <Table fz="sm" verticalSpacing={3}>
        <Table.Tbody>
          {opticalChecks.map((check) => (
            <Table.Tr key={check.check}>
              <Table.Td fw={500}>{t(`optics.checks.${check.check}`)}</Table.Td>
              <Table.Td>{say(opticalReading(check, optics))}</Table.Td>
              <Table.Td c="dimmed">{say(opticalLimit(check))}</Table.Td>
              <Table.Td fw={WEIGHT[check.outcome]}>{t(`optics.outcomes.${check.outcome}`)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {optics?.untold && <Hint>{t(`optics.untold.${optics.untold}`)}</Hint>}
      <Hint>
        {limitSample
          ? t('optics.sample', { id: limitSample.id.slice(0, 8), who: limitSample.who, at: limitSample.at })
          : t('optics.noSample')}
      </Hint>
    </Section>
  );
}

export function ResolvingSection({ unit: { result }, module }: { unit: Unit; module: Module }) {
  const { t, ...words } = useWords(module);
  const [first] = result.resolving ?? [];
  if (!first) return null;
  return (
    <Section title={t('resolving.title')}>
      <Table fz="sm" verticalSpacing={3}>
        <Table.Tbody>
          {result.resolving?.map(({ id, title, clause, limitMm, status }) => (
            <Table.Tr key={id}>
              <Table.Td fw={500}>{words.catalog(title)}</Table.Td>
              <Table.Td c="dimmed" miw={160}>
                {words.clause(clause)}
              </Table.Td>
              <Table.Td style={{ whiteSpace: 'nowrap' }}>{t('resolving.limit', { limitMm })}</Table.Td>
              <Table.Td fw={status === 'unresolved' ? 700 : undefined}>{t(`resolving.${status}`)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Hint>{t('resolving.key', { benchMm: first.benchMm, guardBand: result.guardBand })}</Hint>
    </Section>
  );
}
