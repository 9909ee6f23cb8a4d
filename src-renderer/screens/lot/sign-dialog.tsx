import { Radio, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { needsReason, objectionTo } from '../../../src-shared/lot/closing-rules.ts';
import { DISPOSITIONS, type Disposition } from '../../../src-shared/lot/closing.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { client } from '../../api/api.ts';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useWords } from '../../i18n/language.ts';

interface DialogProps {
  detail: LotDetail;
  onClose: () => void;
}

export function SignDialog({ detail, onClose }: DialogProps) {
  const { t, say } = useWords();
  const [verdictSeen] = useState(detail.verdict);
  const [disposition, setDisposition] = useState<Disposition>(objectionTo('release', detail) ? 'return' : 'release');
  return (
    <SignedDialog
      title={t('closing.sign')}
      submitLabel={t('closing.submit')}
      remark={needsReason(disposition, detail) ? 'reason' : 'note'}
      size="lg"
      record={(why) => client.closing.sign.mutate({ lotId: detail.lot.id, disposition, why, verdictSeen })}
      onClose={onClose}
    >
      <Text size="sm">{t('closing.signHint')}</Text>
      <Stack gap="xs" role="radiogroup" aria-label={t('closing.title')}>
        {DISPOSITIONS.map((each) => {
          const objection = objectionTo(each, detail);
          return (
            <Radio
              key={each}
              name="disposition"
              label={t(`closing.choice.${each}`)}
              description={objection ? say(objection) : t(`closing.means.${each}`)}
              disabled={objection !== undefined}
              checked={each === disposition}
              onChange={() => setDisposition(each)}
            />
          );
        })}
      </Stack>
    </SignedDialog>
  );
}

export function ReopenDialog({ detail, onClose }: DialogProps) {
  const { t } = useWords();
  return (
    <SignedDialog
      title={t('closing.reopen')}
      submitLabel={t('closing.reopenSubmit')}
      remark="reason"
      size="lg"
      record={(why) => client.closing.reopen.mutate({ lotId: detail.lot.id, why })}
      onClose={onClose}
    >
      <Text size="sm">{t('closing.reopenHint')}</Text>
    </SignedDialog>
  );
}
