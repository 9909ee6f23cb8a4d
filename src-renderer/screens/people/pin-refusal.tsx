import { Alert } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { SignInOutcome } from '../../../src-shared/people/people.ts';
import { useWords } from '../../i18n/language.ts';

export function PinRefusal({ outcome }: { outcome: SignInOutcome | undefined }) {
  const { t } = useWords();
  if (!outcome || outcome.kind === 'signed-in') return null;
  return (
    <Alert color="red" icon={<IconLock />}>
      {outcome.waitSeconds > 0 ? t('people.wait', { seconds: outcome.waitSeconds }) : t('people.wrongPin')}
    </Alert>
  );
}
