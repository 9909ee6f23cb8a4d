import { Badge, Button, Grid, Paper, Stack, Tabs } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import type { SheetCheck } from '../../../src-shared/criteria/sheet.ts';
import { Hint, PageHeader, Section } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { modulePath } from '../modules/paths.ts';
import { ScaleDrawing } from '../modules/scale-drawing.tsx';
import { ExportButton, ImportButton, importFiles, useExport } from '../modules/sheet-files.tsx';
import { TryDefect } from '../modules/try-defect.tsx';
import { CheckList } from './check-list.tsx';
import { LeaveDialog, SaveDialog, type Basis } from './dialogs.tsx';
import { DraftContext, fieldId } from './draft.ts';
import { FormPage } from './form-page.tsx';
import { PAGE_NAMES, pageOf, type Page } from './pages.ts';
import { BLANK_SHEET } from './rule-presets.ts';
import { useSheet } from './use-sheet.ts';

export type Imported = Awaited<ReturnType<typeof importFiles>>;

/** A revision keeps its part number, whatever file its values come from. */
function withImported(sheet: unknown, imported: Imported, basis?: Basis): object {
  if (!('module' in imported)) return { ...(sheet as object), criteria: imported.criteria };
  return { ...imported.module, part: basis?.module.part ?? imported.module.part };
}

function Glass({ check: { geometry, rules } }: { check: SheetCheck }) {
  const { t } = useWords();
  // The last sound rules stay in view while a row is half typed, and with them the defect being tried.
  const [shown, setShown] = useState(rules);
  if (rules && rules !== shown) setShown(rules);
  if (shown) return <TryDefect rules={shown} outdated={!rules} />;
  return (
    <Section title={t('modules.drawing')}>
      {geometry && <ScaleDrawing geometry={geometry} />}
      <Hint size="sm">{t(geometry ? 'sheet.noRules' : 'sheet.noGeometry')}</Hint>
    </Section>
  );
}

function PageTabs({ check }: { check: SheetCheck }) {
  const { t } = useWords();
  return (
    <Tabs.List w={150} style={{ flex: 'none', justifyContent: 'start' }}>
      {PAGE_NAMES.map((name) => {
        const count = check.mistakes.filter(({ path }) => pageOf(path) === name).length;
        const badge = count > 0 && (
          <Badge variant="default" size="sm" px={5}>
            {count}
          </Badge>
        );
        return (
          <Tabs.Tab key={name} value={name} px="xs" rightSection={badge} styles={{ tabLabel: { textAlign: 'left' } }}>
            {t(`sheet.page.${name}`)}
          </Tabs.Tab>
        );
      })}
    </Tabs.List>
  );
}

function focusOn(path: FieldPath): void {
  const element = document.getElementById(fieldId(path));
  element?.scrollIntoView({ block: 'center' });
  (element?.querySelector<HTMLElement>('input, select, button') ?? element)?.focus();
}

export function Editor({ basis, imported }: { basis?: Basis; imported: Imported | null }) {
  const { t } = useWords();
  const saved = basis?.module ?? BLANK_SHEET;
  const { sheet, set, check, isChecked, unsaved } = useSheet(
    saved,
    imported ? withImported(saved, imported, basis) : saved,
  );
  const [place, setPlace] = useState<{ page: Page; opened?: number }>({ page: 'part' });
  const [saving, setSaving] = useState(false);
  const exporting = useExport();
  const importing = useMutation({
    mutationFn: importFiles,
    onSuccess: (files) => set([], withImported(sheet, files, basis)),
  });
  function goTo(path: FieldPath) {
    flushSync(() => setPlace({ page: pageOf(path), opened: path.find((key) => typeof key === 'number') }));
    requestAnimationFrame(() => focusOn(path));
  }
  const parent = basis
    ? { to: modulePath(basis.module.part), label: basis.module.part }
    : { to: '/modules', label: t('shell.modules') };
  const save = () => (check.mistakes[0] ? goTo(check.mistakes[0].path) : setSaving(true));
  return (
    <DraftContext value={{ sheet, set, mistakes: check.mistakes, warnings: check.warnings }}>
      <Stack gap="sm">
        <PageHeader title={t(basis ? 'modules.revise' : 'modules.add')} parent={parent}>
          <ImportButton onFiles={importing.mutate} loading={importing.isPending} />
          <ExportButton module={isChecked ? check.module : undefined} onExport={exporting.mutate} />
          <Button disabled={!unsaved || !isChecked} onClick={save}>
            {t('sheet.review')}
          </Button>
        </PageHeader>
        <Failure error={importing.error ?? exporting.error} />
        <Grid gap="sm">
          <Grid.Col span={{ base: 12, lg: 8 }}>
            <Paper withBorder p="sm">
              <Tabs orientation="vertical" value={place.page} onChange={(page) => setPlace({ page: page as Page })}>
                <PageTabs check={check} />
                <Tabs.Panel key={place.page} value={place.page} pl="sm" miw={0}>
                  <FormPage
                    page={place.page}
                    isNew={!basis}
                    opened={place.opened}
                    open={(opened) => setPlace({ ...place, opened })}
                  />
                </Tabs.Panel>
              </Tabs>
            </Paper>
          </Grid.Col>
          <Grid.Col span={{ base: 12, lg: 4 }}>
            <Stack gap="sm" pos="sticky" top={60}>
              <Glass check={check} />
              <CheckList check={check} page={place.page} goTo={goTo} />
            </Stack>
          </Grid.Col>
        </Grid>
      </Stack>
      {saving && check.module && (
        <SaveDialog
          warnings={check.warnings.length}
          module={check.module}
          basis={basis}
          onClose={() => setSaving(false)}
        />
      )}
      <LeaveDialog unsaved={unsaved} />
    </DraftContext>
  );
}
