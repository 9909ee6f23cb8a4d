import { Alert } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { SignInOutcome } from '../../../src-shared/people/people.ts';

export function PinRefusal({ outcome }: { outcome: SignInOutcome | undefined }) {
  const { t } = useTranslation();
  if (!outcome || outcome.kind === 'signed-in') return null;
  return (
    <Alert color="red" icon={<IconLock />}>
      {outcome.waitSeconds > 0 ? t('people.wait', { seconds: outcome.waitSeconds }) : t('people.wrongPin')}
    </Alert>
  );
}
