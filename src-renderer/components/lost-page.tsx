import { Button, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useWords } from '../i18n/language.ts';

export function LostPage() {
  const { t } = useWords();
  return (
    <Stack align="center" mt="xl">
      <Text>{t('shell.lost')}</Text>
      <Button component={Link} to="/">
        {t('shell.toLots')}
      </Button>
    </Stack>
  );
}
