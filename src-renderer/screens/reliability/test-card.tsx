import { Badge, Button, Group, Image, SimpleGrid, Table, Text } from '@mantine/core';
import { useState } from 'react';
import { markMessage } from '../../../src-shared/bench/marks.ts';
import { reasonsIn } from '../../../src-shared/criteria/explain.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { STAGES, type StressTest, type TestCheck } from '../../../src-shared/reliability/stress-test.ts';
import { imageUrl } from '../../api/api.ts';
import { Hint, Section, Sentences, SimulatedBadge } from '../../components/layout.tsx';
import { useSignature } from '../../components/names.ts';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { InspectDialog } from './inspect-dialog.tsx';
import { AbandonDialog, ConclusionDialog, StressDialog } from './step-dialogs.tsx';

const GROUNDS = { pass: '#237a37', fail: '#c92a2a', pending: '#5a626b', abandoned: '#5a626b' };
const FINDINGS_SHOWN = 8;

interface CardProps {
  detail: LotDetail;
  test: StressTest;
}

function Checks({ checks }: { checks: TestCheck[] }) {
  const { t } = useWords();
  const body = checks.map(({ check, value, limit, outcome }) => [
    t(`reliability.check.${check}`),
    check !== 'criteria' &&
      (value === undefined ? t('optics.outcomes.not-measured') : t(`reliability.value.${check}`, { value })),
    limit !== undefined &&
      check !== 'new-defects' &&
      check !== 'criteria' &&
      t(`reliability.limit.${check}`, { limit }),
    <Text inherit fw={outcome === 'met' ? undefined : 700}>
      {t(`reliability.outcome.${outcome}`)}
    </Text>,
  ]);
  return <Table verticalSpacing={4} data={{ body }} />;
}

function Inspections({ test }: { test: StressTest }) {
  const { t } = useWords();
  const signature = useSignature();
  return (
    <SimpleGrid cols={2} spacing="sm">
      {STAGES.map((stage) => {
        if (!test[stage]) return null;
        const { who, takenAt, images, current, result } = test[stage];
        const contrast = result.optics?.contrastRatio;
        const facts = [
          signature({ who, at: takenAt }),
          contrast && t('reliability.contrast', { value: contrast }),
          current && t('reliability.current', { value: current.valueMa }),
        ];
        return (
          <div key={stage}>
            <Text size="sm" fw={600}>
              {t(`reliability.stage.${stage}`)}
            </Text>
            {images.on && (
              <Image
                src={imageUrl(images.on)}
                alt={t(`reliability.stage.${stage}`)}
                mah={130}
                w="auto"
                maw="100%"
                fit="contain"
                loading="lazy"
              />
            )}
            <Hint>{facts.filter(Boolean).join(' · ')}</Hint>
          </div>
        );
      })}
    </SimpleGrid>
  );
}

function Steps({ detail, test }: CardProps) {
  const [{ t, ...words }, signature] = [useWords(detail.module), useSignature()];
  const { stress, after, next, readyAt, newFindings } = test;
  const ending = test.conclusion ?? test.abandon;
  const stressed = stress && [
    t('reliability.stressed', { from: stress.from, to: stress.to }),
    stress.cycles && t('reliability.cycles', { value: stress.cycles }),
    stress.note,
    stress.who,
  ];
  const marks = newFindings.slice(0, FINDINGS_SHOWN).map(markMessage).map(words.say).join('; ');
  return (
    <>
      {test.before && <Inspections test={test} />}
      {stressed && <Text size="sm">{stressed.filter(Boolean).join(' · ')}</Text>}
      {next === 'after' && readyAt && <Text size="sm">{t('reliability.readyAt', { at: readyAt })}</Text>}
      {after && <Checks checks={test.checks} />}
      {marks && <Text size="sm">{t('reliability.newMarks', { marks })}</Text>}
      {after && after.result.verdict !== 'accept' && <Sentences sentences={reasonsIn(words, after.result)} />}
      {ending && (
        <Text size="sm">
          {[t(`reliability.ended.${ending.kind}`, { signature: signature(ending) }), ending.why]
            .filter(Boolean)
            .join(' · ')}
        </Text>
      )}
    </>
  );
}

export function TestCard({ detail, test }: CardProps) {
  const { t, ...words } = useWords(detail.module);
  const isEngineer = useUser().can('engineer');
  const [dialog, setDialog] = useState<StressTest['next'] | 'abandon'>(null);
  const { number, serial, required, verdict, next } = test;
  const shared = { detail, test, onClose: () => setDialog(null) };
  const badges = (
    <Group gap="xs">
      {detail.simulated && <SimulatedBadge />}
      <Badge radius="sm" bg={GROUNDS[verdict]} c="white">
        {t(`reliability.verdict.${verdict}`)}
      </Badge>
    </Group>
  );
  return (
    <Section title={t('reliability.heading', { number, serial, name: words.catalog(required.name) })} aside={badges}>
      <Steps detail={detail} test={test} />
      {next && (
        <Group gap="xs">
          {next !== 'conclusion' || isEngineer ? (
            <Button onClick={() => setDialog(next)}>{t(`reliability.next.${next}`)}</Button>
          ) : (
            <Hint size="sm">{t('reliability.awaitsEngineer')}</Hint>
          )}
          {isEngineer && (
            <Button variant="default" onClick={() => setDialog('abandon')}>
              {t('reliability.abandon')}
            </Button>
          )}
        </Group>
      )}
      {(dialog === 'before' || dialog === 'after') && <InspectDialog {...shared} stage={dialog} />}
      {dialog === 'stress' && <StressDialog {...shared} />}
      {dialog === 'conclusion' && <ConclusionDialog {...shared} />}
      {dialog === 'abandon' && <AbandonDialog {...shared} />}
    </Section>
  );
}
