import { Button, Menu, Modal } from '@mantine/core';
import { IconTableExport } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Fragment } from 'react';
import {
  EXPORT_FORMATS,
  EXPORT_TABLES,
  type ExportFormat,
  type ExportTable,
} from '../../../src-shared/exchange/exports.ts';
import { Failure } from '../../components/loaded.tsx';
import { saveFile } from '../../components/save-file.ts';
import { useWords } from '../../i18n/language.ts';
import { fetchExport, type Selection } from './transfer.ts';

/** `prefix` starts the file's name. */
export function ExportMenu({ selection, prefix = '', size }: { selection: Selection; prefix?: string; size?: 'xs' }) {
  const { t } = useWords();
  const saving = useMutation({
    mutationFn: async ({ table, format }: { table: ExportTable; format: ExportFormat }) =>
      saveFile(await fetchExport(table, format, selection), `${prefix}${table}.${format}`),
  });
  return (
    <>
      <Menu withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" size={size} loading={saving.isPending} leftSection={<IconTableExport size={16} />}>
            {t('exporting.button')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {EXPORT_TABLES.map((table, at) => (
            <Fragment key={table}>
              {at > 0 && <Menu.Divider />}
              {EXPORT_FORMATS.map((format) => (
                <Menu.Item key={format} onClick={() => saving.mutate({ table, format })}>
                  {t(`exporting.${table}`, { format: format.toUpperCase() })}
                </Menu.Item>
              ))}
            </Fragment>
          ))}
        </Menu.Dropdown>
      </Menu>
      <Modal opened={saving.isError} onClose={saving.reset} title={t('exporting.button')}>
        <Failure error={saving.error} />
      </Modal>
    </>
  );
}
