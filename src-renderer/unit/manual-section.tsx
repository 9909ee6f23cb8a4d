import { Button, Checkbox, ScrollArea, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Module } from '../../src-shared/catalog/module.ts';
import { manualChecks } from '../../src-shared/criteria/manual-checks.ts';
import type { ManualOutcome, Unit } from '../../src-shared/records/unit.ts';
import { client } from '../api.ts';
import { Hint, Section } from '../components/layout.tsx';
import { useClassName, useSignature } from '../components/names.ts';
import { SignedDialog } from '../components/signed-dialog.tsx';
import { CheckLimits } from './check-limits.tsx';

function ManualDialog({ unit, module, onClose }: { unit: Unit; module: Module; onClose: () => void }) {
  const { t } = useTranslation();
  const className = useClassName();
  const [failed, setFailed] = useState(unit.manualOutcomes.at(-1)?.failed.map(({ id }) => id) ?? []);
  return (
    <SignedDialog
      title={t('manual.titleFor', { serial: unit.serial })}
      submitLabel={failed.length > 0 ? t('manual.fail', { count: failed.length }) : t('manual.passAll')}
      remark={unit.manualOutcomes.length > 0 ? 'reason' : 'note'}
      size="xl"
      record={(who, note) => client.units.recordManualChecks.mutate({ unitId: unit.id, entry: { failed, who, note } })}
      onClose={onClose}
    >
      <Checkbox.Group label={t('manual.instruction')} value={failed} onChange={setFailed}>
        <ScrollArea.Autosize mah="50vh" mt="xs" type="auto" offsetScrollbars>
          <Stack gap="xs">
            {manualChecks(module).map((check) => (
              <Checkbox
                key={check.id}
                color="red"
                value={check.id}
                label={`${check.title} · ${className(check.class)} · ${check.clause}`}
                description={<CheckLimits criteria={module.criteria} id={check.id} />}
              />
            ))}
          </Stack>
        </ScrollArea.Autosize>
      </Checkbox.Group>
    </SignedDialog>
  );
}

function Recorded({ outcome }: { outcome: ManualOutcome }) {
  const { t } = useTranslation();
  const signature = useSignature();
  const checks = outcome.failed.map(({ title, clause }) => `${title} (${clause})`).join('; ');
  return (
    <div>
      <Text size="sm" fw={600}>
        {checks ? t('manual.failed', { checks }) : t('manual.passed')}
      </Text>
      <Text size="sm">{outcome.note}</Text>
      <Hint>{signature(outcome)}</Hint>
    </div>
  );
}

export function ManualSection({ unit, module }: { unit: Unit; module: Module }) {
  const { t } = useTranslation();
  const [opened, { open, close }] = useDisclosure();
  const checks = manualChecks(module);
  const outcome = unit.manualOutcomes.at(-1);
  if (checks.length === 0 || unit.position === null) return null;
  const button = (
    <Button size="compact-sm" variant={unit.manualChecksOpen ? 'filled' : 'default'} onClick={open}>
      {t(outcome ? 'manual.correct' : 'manual.record')}
    </Button>
  );
  return (
    <Section title={t('manual.title')} aside={button}>
      {outcome ? (
        <Recorded outcome={outcome} />
      ) : (
        <Hint size="sm">{unit.manualChecksOpen ? t('manual.hint', { count: checks.length }) : t('manual.waived')}</Hint>
      )}
      {opened && <ManualDialog unit={unit} module={module} onClose={close} />}
    </Section>
  );
}
