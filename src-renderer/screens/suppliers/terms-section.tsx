import { Alert, Anchor, Button, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Sentence } from '../../../src-shared/messages/index.ts';
import { easingMessages, overridesSeverity, type LotTerms } from '../../../src-shared/switching/terms.ts';
import { api } from '../../api/api.ts';
import { Section, Sentences } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { useSignature } from '../../components/names.ts';
import { useWords } from '../../i18n/language.ts';
import { refreshSuppliers } from './refresh.ts';
import { sourcePath } from './source-path.ts';
import { StateLines } from './state-lines.tsx';

export function TermsSection({ terms, aside }: { terms: LotTerms; aside?: ReactNode }) {
  const [signature, { t, say }] = [useSignature(), useWords()];
  const { classes, override, agreement, resubmissionOf, replanned } = terms;
  return (
    <Section title={t('terms.title')} aside={aside}>
      <div>
        <StateLines classes={classes} />
      </div>
      {override?.eased && (
        <Text size="sm">
          {t('terms.eased', {
            what: easingMessages(override.eased).map(say).join(' '),
            signature: signature(override),
            why: override.why,
          })}
        </Text>
      )}
      {override && overridesSeverity(terms) && (
        <Text size="sm">
          {t('terms.overridden', {
            severity: t(`severity.${override.severity}`),
            signature: signature(override),
            why: override.why,
          })}
        </Text>
      )}
      {replanned && <Text size="sm">{t('terms.replanned', { signature: signature(replanned) })}</Text>}
      {agreement && <Text size="sm">{t('agreement.under', { reference: agreement.reference })}</Text>}
      {resubmissionOf && (
        <Text size="sm">
          {t('terms.resubmission')}{' '}
          <Anchor component={Link} to={`/lots/${resubmissionOf.id}`} inherit underline="always">
            {resubmissionOf.lot}
          </Anchor>
        </Text>
      )}
      {resubmissionOf?.screening && <Text size="sm">{t('terms.screened', { how: resubmissionOf.screening })}</Text>}
    </Section>
  );
}

export function Warnings({ warnings, children }: { warnings: Sentence[]; children?: ReactNode }) {
  const { t } = useWords();
  if (warnings.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} aria-label={t('terms.look')}>
      <Sentences sentences={warnings} />
      {children}
    </Alert>
  );
}

/** A possible duplicate, or a plan that the supplier's state has outrun. */
export function LotWarnings({ detail: { lot, verdict } }: { detail: LotDetail }) {
  const { t } = useWords();
  const { data } = useQuery(api.switching.warnings.queryOptions({ lotId: lot.id }));
  const replanning = useMutation(api.switching.replan.mutationOptions({ onSettled: refreshSuppliers }));
  if (!data || verdict !== 'pending') return null;
  return (
    <Warnings warnings={data.warningsCoded}>
      {data.replannable && (
        <Button size="xs" my="xs" loading={replanning.isPending} onClick={() => replanning.mutate({ lotId: lot.id })}>
          {t('terms.takePlan')}
        </Button>
      )}
      <Failure error={replanning.error} />
    </Warnings>
  );
}

export function LotTermsSection({ detail: { lot, terms } }: { detail: LotDetail }) {
  const { t } = useWords();
  const link = (
    <Anchor component={Link} to={sourcePath({ ...lot, part: lot.module })} size="xs">
      {t('terms.toSupplier')}
    </Anchor>
  );
  return terms && <TermsSection terms={terms} aside={link} />;
}
