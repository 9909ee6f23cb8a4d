import { Button } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconFileTypePdf } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import type { Lot } from '../../../src-shared/lot/lot.ts';
import { fetchReport } from '../../api/api.ts';
import { saveFile } from '../../components/save-file.ts';
import { useLanguage } from '../../i18n/language.ts';

export function SaveReport({ lot }: { lot: Lot }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const saving = useMutation({
    mutationFn: async () => saveFile(await fetchReport(lot.id, language), t('lot.reportFile', { lot: lot.lot })),
    onError: ({ message }) =>
      notifications.show({ color: 'red', title: t('failure.title'), message, autoClose: false }),
  });
  return (
    <Button
      variant="default"
      leftSection={<IconFileTypePdf size={18} />}
      loading={saving.isPending}
      onClick={() => saving.mutate()}
    >
      {t('lot.saveReport')}
    </Button>
  );
}
