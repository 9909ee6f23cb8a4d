import { Button, Group, Stack, Text } from '@mantine/core';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { changesBetween, type CatalogRevision } from '../../../src-shared/catalog/revision.ts';
import { Hint, Section, Sentences } from '../../components/layout.tsx';
import { useSignature } from '../../components/names.ts';
import { useWords } from '../../i18n/language.ts';
import { ChangesTable } from './changes-table.tsx';

interface HistoryProps {
  module: Module;
  revisions: CatalogRevision[];
  onExport: (module: Module) => void;
}

export function HistorySection({ module, revisions, onExport }: HistoryProps) {
  const { t } = useWords();
  const signature = useSignature();
  const [last] = revisions;
  return (
    <Section title={t('modules.history')}>
      {!last && <Hint size="sm">{t('modules.noHistory')}</Hint>}
      {last && changesBetween(last.module, module).length > 0 && (
        <>
          <Text size="sm" fw={600}>
            {t('modules.changedOutside')}
          </Text>
          <ChangesTable before={last.module} after={module} />
        </>
      )}
      {revisions.map(({ number, who, why, whyCoded, at, module: revised }, index) => {
        const before = revisions[index + 1]?.module;
        return (
          <Stack key={number} gap={2}>
            <Group justify="space-between" wrap="nowrap">
              <Text size="sm">
                <b>{t('modules.revision', { number })}</b> {who === null ? t('modules.found') : signature({ who, at })}
              </Text>
              <Button size="compact-xs" variant="default" flex="none" onClick={() => onExport(revised)}>
                {t('modules.export')}
              </Button>
            </Group>
            <Sentences sentences={[whyCoded ?? why ?? '']} />
            {before && (
              <details>
                <Text component="summary" size="xs">
                  {t('modules.changes')}
                </Text>
                <ChangesTable before={before} after={revised} />
              </details>
            )}
          </Stack>
        );
      })}
    </Section>
  );
}
