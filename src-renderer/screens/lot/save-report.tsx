import { Button } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconFileTypePdf } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { Lot } from '../../../src-shared/lot/lot.ts';
import { causeOf, fetchReport } from '../../api/api.ts';
import { saveFile } from '../../components/save-file.ts';
import { useWords } from '../../i18n/language.ts';

export function SaveReport({ lot }: { lot: Lot }) {
  const { t, say, language } = useWords();
  const saving = useMutation({
    mutationFn: async () => saveFile(await fetchReport(lot.id, language), t('lot.reportFile', { lot: lot.lot })),
    onError: (error) =>
      notifications.show({ color: 'red', title: t('failure.title'), message: say(causeOf(error)), autoClose: false }),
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
