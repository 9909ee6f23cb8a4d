import { Button, Group, Modal, Text } from '@mantine/core';
import { useBlocker, useNavigate } from 'react-router';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { api, client, queryClient } from '../../api/api.ts';
import { Section } from '../../components/layout.tsx';
import { SignedDialog } from '../../components/signed-dialog.tsx';
import { useWords } from '../../i18n/language.ts';
import { ChangesTable } from '../modules/changes-table.tsx';
import { modulePath } from '../modules/paths.ts';
import { Impact } from './impact.tsx';

/** The entry in force when the form was opened. */
export interface Basis {
  module: Module;
  edition: string;
}

const SAVED = 'saved';

interface SaveDialogProps {
  module: Module;
  basis?: Basis;
  warnings: number;
  onClose: () => void;
}

export function SaveDialog({ module, basis, warnings, onClose }: SaveDialogProps) {
  const { t } = useWords();
  const navigate = useNavigate();
  async function record(why: string) {
    await client.sheets.revise.mutate({ sheet: module, basedOn: basis?.edition ?? null, why });
    await queryClient.invalidateQueries(api.catalog.pathFilter());
    await navigate(modulePath(module.part), { state: SAVED, replace: true });
  }
  return (
    <SignedDialog
      title={t('sheet.saveTitle', { part: module.part })}
      submitLabel={t('sheet.save')}
      remark="reason"
      size="960px"
      record={record}
      onClose={onClose}
    >
      <Text size="sm">{t('sheet.saveHint')}</Text>
      {warnings > 0 && (
        <Text size="sm" fw={600}>
          {t('sheet.stillWarned', { warnings })}
        </Text>
      )}
      {basis && (
        <>
          <Section title={t('modules.changes')}>
            <ChangesTable before={basis.module} after={module} />
          </Section>
          <Impact module={module} />
        </>
      )}
    </SignedDialog>
  );
}

export function LeaveDialog({ unsaved }: { unsaved: boolean }) {
  const { t } = useWords();
  const blocker = useBlocker(({ nextLocation }) => unsaved && nextLocation.state !== SAVED);
  if (blocker.state !== 'blocked') return null;
  return (
    <Modal opened title={t('sheet.leave.title')} withCloseButton={false} onClose={() => blocker.reset()}>
      <Group justify="end" gap="xs">
        <Button variant="default" onClick={() => blocker.proceed()}>
          {t('sheet.leave.go')}
        </Button>
        <Button data-autofocus onClick={() => blocker.reset()}>
          {t('sheet.leave.stay')}
        </Button>
      </Group>
    </Modal>
  );
}
