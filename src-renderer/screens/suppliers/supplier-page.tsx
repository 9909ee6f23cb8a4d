import { Alert, Anchor, Group, SimpleGrid, Stack, Table, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useSearchParams } from 'react-router';
import type { ClassResult, Ruling } from '../../../src-shared/switching/history.ts';
import type { SourceDetail } from '../../../src-shared/switching/standing.ts';
import { api } from '../../api/api.ts';
import { Hint, PageHeader, Section } from '../../components/layout.tsx';
import { Loaded } from '../../components/loaded.tsx';
import { useSignature } from '../../components/names.ts';
import { VerdictBadge } from '../../components/verdict.tsx';
import { useWords } from '../../i18n/language.ts';
import { AgreementSection } from './agreement-section.tsx';
import { sourceIn } from './source-path.ts';
import { SwitchingSection } from './switching-section.tsx';

function LotLink({ id, lot }: { id: string; lot: string }) {
  return (
    <Anchor component={Link} to={`/lots/${id}`} size="sm" underline="always">
      {lot}
    </Anchor>
  );
}

function ResultCell({ result }: { result: ClassResult | undefined }) {
  const { t } = useWords();
  if (!result) return null;
  const { verdict, defectives, inspected, severity } = result;
  return (
    <Group gap="xs">
      <VerdictBadge ofLot verdict={verdict} />
      <Hint>{t('suppliers.result', { defectives, inspected, severity: t(`severity.${severity}`) })}</Hint>
    </Group>
  );
}

function ResultsSection({ detail: { classes, results } }: { detail: SourceDetail }) {
  const { t, className } = useWords();
  const head = [t('field.lot'), ...classes.map(({ name }) => className(name))];
  const body = [...new Map(results.map(({ lotId, lot }) => [lotId, lot]))].map(([id, lot]) => [
    <LotLink key="lot" id={id} lot={lot} />,
    ...classes.map(({ name }) => (
      <ResultCell key={name} result={results.find((each) => each.lotId === id && each.className === name)} />
    )),
  ]);
  return (
    <Section title={t('suppliers.results')}>
      {body.length > 0 && <Table verticalSpacing={4} data={{ head, body }} />}
      <Hint>{t(body.length > 0 ? 'suppliers.resultsHint' : 'suppliers.noResults')}</Hint>
    </Section>
  );
}

function RulingsSection({ rulings }: { rulings: Ruling[] }) {
  const { t } = useWords();
  const signature = useSignature();
  return (
    <Section title={t('suppliers.rulings')}>
      {rulings.map((ruling, index) => (
        <div key={index}>
          <Text size="sm">
            <b>{t(`suppliers.do.${ruling.kind}`)}</b> · {ruling.why}
          </Text>
          <Hint>{signature(ruling)}</Hint>
        </div>
      ))}
    </Section>
  );
}

export function SupplierPage() {
  const { t } = useWords();
  const source = sourceIn(useSearchParams()[0]);
  const shown = useQuery(api.switching.show.queryOptions(source));
  const parent = { to: '/suppliers', label: t('suppliers.nav') };
  return (
    <Stack gap="sm">
      <PageHeader title={source.supplier} facts={source.part} simulated={source.simulated} parent={parent} />
      <Loaded query={shown}>
        {(detail) => (
          <>
            {detail.outdated.length > 0 && (
              <Alert color="yellow">
                <Group gap="xs">
                  {t('suppliers.outdated')}
                  {detail.outdated.map((each) => (
                    <LotLink key={each.id} {...each} />
                  ))}
                </Group>
              </Alert>
            )}
            <SwitchingSection standing={detail} />
            <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
              <ResultsSection detail={detail} />
              <Stack gap="sm">
                <AgreementSection standing={detail} />
                {detail.rulings.length > 0 && <RulingsSection rulings={detail.rulings} />}
              </Stack>
            </SimpleGrid>
          </>
        )}
      </Loaded>
    </Stack>
  );
}
