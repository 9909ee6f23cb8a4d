import { Button } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconFileTypePdf } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import type { Lot } from '../../src-shared/records/lot.ts';
import { fetchReport } from '../api.ts';

/** The browser must have started to read the file before its address is withdrawn. */
const KEEP_ADDRESS_MS = 60_000;

/** The browser makes the name safe for its file system. */
function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

export function SaveReport({ lot }: { lot: Lot }) {
  const { t } = useTranslation();
  const saving = useMutation({
    mutationFn: async () => save(await fetchReport(lot.id), t('lot.reportFile', { lot: lot.lot })),
    onError: ({ message }) =>
      notifications.show({ color: 'red', title: t('failure.title'), message, autoClose: false }),
  });
  return (
    <Button leftSection={<IconFileTypePdf size={18} />} loading={saving.isPending} onClick={() => saving.mutate()}>
      {t('lot.saveReport')}
    </Button>
  );
}
