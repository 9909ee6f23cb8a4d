import { Alert, Button, Group, Radio, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { SamplingPlan } from '../../src-shared/sampling/plan.ts';
import type { Unit } from '../../src-shared/records/unit.ts';
import { missingPatterns } from '../../src-shared/records/untested.ts';
import { client } from '../api.ts';
import { Hint, Section, Sentences } from '../components/layout.tsx';
import { useClassName, useSignature } from '../components/names.ts';
import { SignedDialog } from '../components/signed-dialog.tsx';
import { VerdictBadge } from '../components/verdict.tsx';

function ReviewDialog({ unit, plan, onClose }: { unit: Unit; plan: SamplingPlan; onClose: () => void }) {
  const { t } = useTranslation();
  const className = useClassName();
  // Either "accept" or the class of a reject. Nothing is chosen for the inspector.
  const [choice, setChoice] = useState('');
  function record(who: string, why: string) {
    const decision =
      choice === 'accept' ? { verdict: 'accept' as const } : { verdict: 'reject' as const, defectClass: choice };
    return client.units.decideReview.mutate({ unitId: unit.id, entry: { ...decision, who, why } });
  }
  return (
    <SignedDialog
      title={t('review.title')}
      submitLabel={t('review.submit')}
      remark="reason"
      size="lg"
      record={record}
      onClose={onClose}
    >
      <Sentences sentences={unit.result.reasons} />
      {missingPatterns(unit).length > 0 && (
        <Alert color="yellow" py="xs">
          {t('review.untested')}
        </Alert>
      )}
      <Radio.Group required name="decision" label={t('review.question')} value={choice} onChange={setChoice}>
        <Group mt={6}>
          <Radio required value="accept" label={t('review.accept')} />
          {plan.classes.map(({ name }) => (
            <Radio key={name} required value={name} label={t('review.reject', { class: className(name) })} />
          ))}
        </Group>
      </Radio.Group>
    </SignedDialog>
  );
}

export function ReviewSection({ unit, plan }: { unit: Unit; plan: SamplingPlan }) {
  const { t } = useTranslation();
  const signature = useSignature();
  const [opened, { open, close }] = useDisclosure();
  const decision = unit.decisions.at(-1);
  if (!unit.reviewOpen && !decision) return null;
  const button = (
    <Button size="compact-sm" variant={decision ? 'default' : 'filled'} onClick={open}>
      {t(decision ? 'review.correct' : 'review.decide')}
    </Button>
  );
  return (
    <Section title={t('review.title')} aside={button}>
      {decision ? (
        <div>
          <VerdictBadge verdict={decision.verdict} defectClass={decision.defectClass} />
          <Text size="sm">{decision.why}</Text>
          <Hint>{signature(decision)}</Hint>
        </div>
      ) : (
        <Hint size="sm">{t('review.hint')}</Hint>
      )}
      {opened && <ReviewDialog unit={unit} plan={plan} onClose={close} />}
    </Section>
  );
}
