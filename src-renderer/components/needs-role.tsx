import { Alert } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Role } from '../../src-shared/people/people.ts';
import { useWords } from '../i18n/language.ts';
import { useUser } from './use-user.ts';

/** Shows its children to those who hold the role, and tells others how to go on. */
export function NeedsRole({ role, children }: { role: Role; children: ReactNode }) {
  const { t } = useWords();
  if (useUser().can(role)) return children;
  return <Alert icon={<IconLock />}>{t('people.needs', { role: t(`people.roles.${role}`) })}</Alert>;
}
