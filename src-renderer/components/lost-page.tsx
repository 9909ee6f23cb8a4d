import { Button, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';

export function LostPage() {
  const { t } = useTranslation();
  return (
    <Stack align="center" mt="xl">
      <Text>{t('shell.lost')}</Text>
      <Button component={Link} to="/">
        {t('shell.toLots')}
      </Button>
    </Stack>
  );
}
