import { Button, FileButton } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconDownload, IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { MAX_FILE_BYTES } from '../../../src-shared/catalog/file-limit.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import { wordsIn } from '../../../src-shared/messages/language.ts';
import { client } from '../../api/api.ts';
import { saveFile } from '../../components/save-file.ts';
import { currentLanguage, useWords } from '../../i18n/language.ts';

/** Sent as bytes, since the station works out the encoding. */
async function encoded(file: File) {
  if (file.size > MAX_FILE_BYTES) throw new CodedError(msg('modules.tooLarge', { name: file.name }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

export async function importFiles(files: File[]) {
  const imported = await client.sheets.import.mutate(await Promise.all(files.map(encoded)));
  for (const guess of imported.guessesCoded)
    notifications.show({ color: 'yellow', message: wordsIn(currentLanguage()).say(guess), autoClose: false });
  return imported;
}

export const useExport = () =>
  useMutation({
    mutationFn: async (sheet: Module) =>
      saveFile(
        new Blob([await client.sheets.export.mutate({ sheet })], { type: 'application/yaml' }),
        `${sheet.part}.yaml`,
      ),
  });

export function ImportButton({ onFiles, loading }: { onFiles: (files: File[]) => void; loading: boolean }) {
  const { t } = useWords();
  const forget = useRef<() => void>(null);
  function take(files: File[]) {
    if (files.length > 0) onFiles(files);
    // Otherwise the same file, once mended, could not be chosen again.
    forget.current?.();
  }
  return (
    <FileButton multiple accept=".yaml,.yml" resetRef={forget} onChange={take}>
      {(props) => (
        <Button {...props} variant="default" loading={loading} leftSection={<IconUpload size={18} />}>
          {t('modules.import')}
        </Button>
      )}
    </FileButton>
  );
}

export function ExportButton({ module, onExport }: { module: Module | undefined; onExport: (module: Module) => void }) {
  const { t } = useWords();
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={18} />}
      disabled={!module}
      onClick={() => module && onExport(module)}
    >
      {t('modules.export')}
    </Button>
  );
}
