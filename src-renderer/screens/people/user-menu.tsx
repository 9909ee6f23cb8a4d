import { Button, Menu, Modal } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconUserCircle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../api/api.ts';
import { refreshPeople, useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { ChangePinDialog } from './change-pin-dialog.tsx';
import { SignInForm } from './sign-in.tsx';

const SWITCH_KEY = 'Alt+U';
const BUTTON = { variant: 'default', size: 'compact-sm', h: 28, maw: 240 };

export function UserMenu() {
  const { t } = useWords();
  const { user, isGuest, can } = useUser();
  const [dialog, setDialog] = useState<'switch' | 'pin'>();
  const leaving = useMutation(api.people.signOut.mutationOptions({ onSettled: refreshPeople }));
  // Also from inside a field: at the bench the focus is always in one.
  useHotkeys([[SWITCH_KEY, () => user && !isGuest && setDialog('switch'), { usePhysicalKeys: true }]], []);
  const close = () => setDialog(undefined);
  const icon = <IconUserCircle size={16} aria-hidden />;
  if (!user) return null;
  if (isGuest) {
    return (
      <Button {...BUTTON} component={Link} to="/start" leftSection={icon}>
        {t('people.guest')}
      </Button>
    );
  }
  return (
    <>
      <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button {...BUTTON} leftSection={icon}>
            {user.name} · {t(`people.roles.${user.role}`)}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setDialog('switch')} rightSection={SWITCH_KEY}>
            {t('people.switch')}
          </Menu.Item>
          <Menu.Item onClick={() => setDialog('pin')}>{t('people.changePin')}</Menu.Item>
          {can('manager') && (
            <Menu.Item component={Link} to="/people">
              {t('people.title')}
            </Menu.Item>
          )}
          <Menu.Item component={Link} to="/start">
            {t('start.title')}
          </Menu.Item>
          <Menu.Item onClick={() => leaving.mutate()}>{t('people.signOut')}</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <Modal
        opened={dialog === 'switch'}
        title={t('people.switch')}
        onClose={close}
        closeButtonProps={{ 'aria-label': t('common.cancel') }}
      >
        <SignInForm onSignedIn={close} />
      </Modal>
      {dialog === 'pin' && <ChangePinDialog user={user} onClose={close} />}
    </>
  );
}
