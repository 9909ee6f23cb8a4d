import { Accordion, Button, Group, Menu, Stack } from '@mantine/core';
import { IconAlertTriangle, IconPlus } from '@tabler/icons-react';
import { use, type ReactNode } from 'react';
import type { CriteriaItem, CriteriaLimit, CriteriaTable } from '../../../src-shared/catalog/criteria-table.ts';
import type { FieldPath } from '../../../src-shared/catalog/mistake.ts';
import { useWords } from '../../i18n/language.ts';
import { DraftContext, fieldId, startsWith, useField } from './draft.ts';
import { EntryButtons, Remarks } from './list.tsx';
import { valueAt } from './shape.ts';

interface TableSoFar {
  items?: Partial<CriteriaItem>[];
  limits?: Partial<CriteriaLimit>[];
  zones?: Partial<CriteriaTable['zones'][number]>[];
}

/** The names that a rule can refer to, in the table as it stands. */
export function useTableNames() {
  const { items = [], limits = [], zones = [] } = valueAt(use(DraftContext).sheet, ['criteria']) as TableSoFar;
  const ids = [...items, ...limits].map(({ id }) => Number(id) || 0);
  return {
    items: [...new Set(items.flatMap(({ id }) => id ?? []))],
    tags: items.flatMap(({ rows = [] }) => rows.flatMap(({ tag }) => tag ?? [])),
    zones: zones.flatMap(({ name }) => name ?? []),
    nextId: String(Math.floor(Math.max(0, ...ids)) + 1),
  };
}

export interface Opened {
  /** The one rule whose form shows, which keeps a long table quick to type in. */
  opened: number | undefined;
  open: (at: number | undefined) => void;
}

interface RuleListProps extends Opened {
  path: FieldPath;
  presets: Record<string, object>;
  children: (path: FieldPath) => ReactNode;
}

export function RuleList({ path, presets, opened, open, children }: RuleListProps) {
  const { t, format } = useWords();
  const { mistakes, warnings } = use(DraftContext);
  const { value = [], set, input } = useField(path);
  const { nextId } = useTableNames();
  const rules = value as { id?: string; title?: string }[];
  const needsLook = (at: number) => [...mistakes, ...warnings].some((each) => startsWith(each.path, [...path, at]));
  function add(preset: string) {
    set([...rules, { id: nextId, title: format(preset, 'sheet.preset'), ...presets[preset] }]);
    open(rules.length);
  }
  return (
    <Stack gap="xs" id={input.id}>
      <Accordion
        variant="contained"
        transitionDuration={0}
        value={String(opened)}
        onChange={(at) => open(at === null ? undefined : Number(at))}
      >
        {rules.map(({ id, title }, at) => (
          <Accordion.Item key={at} value={String(at)} id={fieldId([...path, at])} bg="transparent">
            <Group gap={0} pr="xs" wrap="nowrap">
              <Accordion.Control
                h={38}
                icon={needsLook(at) && <IconAlertTriangle size={16} role="img" aria-label={t('sheet.needsLook')} />}
                styles={{ label: { padding: 0, fontSize: 14 } }}
              >
                <b>{id}</b> {title}
              </Accordion.Control>
              <EntryButtons path={path} at={at} onMove={open} />
            </Group>
            <Accordion.Panel>
              {opened === at && (
                <Stack gap="xs">
                  <Remarks path={[...path, at]} />
                  {children([...path, at])}
                </Stack>
              )}
            </Accordion.Panel>
          </Accordion.Item>
        ))}
      </Accordion>
      {rules.length > 0 && <Remarks path={path} />}
      <Menu position="bottom-start">
        <Menu.Target>
          <Button size="compact-sm" variant="default" w="max-content" leftSection={<IconPlus size={14} />}>
            {t('sheet.add', { name: input.label.toLowerCase() })}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {Object.keys(presets).map((preset) => (
            <Menu.Item key={preset} onClick={() => add(preset)}>
              {format(preset, 'sheet.preset')}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
    </Stack>
  );
}
