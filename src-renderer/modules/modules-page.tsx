import { Accordion, Alert, Badge, Code, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { dotColumns, dotRows, type SizeMm } from '../../src-shared/catalog/geometry.ts';
import type { Module } from '../../src-shared/catalog/module.ts';
import { STANDARD_TITLES } from '../../src-shared/sampling/names.ts';
import { api } from '../api.ts';
import { PageHeader, Sentences } from '../components/layout.tsx';
import { Loaded } from '../components/loaded.tsx';
import { useClassName } from '../components/names.ts';

function Notes({ title, notes }: { title: string; notes: [label: string, text: string][] }) {
  if (notes.length === 0) return null;
  return (
    <Stack gap={4}>
      <Text size="sm" fw={700}>
        {title}
      </Text>
      {notes.map(([label, text], index) => (
        <Text key={index} size="sm">
          <Code>{label}</Code> {text}
        </Text>
      ))}
    </Stack>
  );
}

function ModuleFacts({ module: { geometry, criteria, sampling, assumed, readings } }: { module: Module }) {
  const { t } = useTranslation();
  const className = useClassName();
  const size = ({ widthMm, heightMm }: SizeMm) => t('modules.size', { widthMm, heightMm });
  const source = [criteria.vendor, criteria.section].filter(Boolean).join(' ');
  const facts = t('modules.facts', {
    dot: size(geometry.dot),
    viewingArea: size(geometry.viewingArea),
    source,
    revision: criteria.revision,
    aqls: sampling.classes.map(({ name, aql }) => `${className(name)} ${aql}`).join(', '),
  });
  return (
    <Stack gap="sm">
      <Text size="sm">{facts}</Text>
      <Notes title={t('modules.assumed')} notes={assumed.map(({ field, why }) => [field, why])} />
      <Notes
        title={t('modules.readings')}
        notes={[...readings, ...criteria.readings].map(({ section, text }) => [section, text])}
      />
    </Stack>
  );
}

function ModuleRow({ module }: { module: Module }) {
  const { t } = useTranslation();
  const { part, geometry, sampling, assumed } = module;
  return (
    <Accordion.Item value={part} bg="var(--mantine-color-body)">
      <Accordion.Control>
        <SimpleGrid cols={5} fz="sm">
          <b>{part}</b>
          <span>{module.vendor}</span>
          <span>{t('modules.dots', { columns: dotColumns(geometry), rows: dotRows(geometry) })}</span>
          <span>{t('modules.sampling', { standard: STANDARD_TITLES[sampling.standard], level: sampling.level })}</span>
          <Group>
            {assumed.length > 0 && (
              <Badge variant="default" radius="sm" tt="none" leftSection={<IconAlertTriangle size={13} />}>
                {t('modules.assumedCount', { count: assumed.length })}
              </Badge>
            )}
          </Group>
        </SimpleGrid>
      </Accordion.Control>
      <Accordion.Panel>
        <ModuleFacts module={module} />
      </Accordion.Panel>
    </Accordion.Item>
  );
}

function Problems({ title, colour, problems }: { title: string; colour: string; problems: string[] }) {
  if (problems.length === 0) return null;
  return (
    <Alert color={colour} icon={<IconAlertTriangle />} title={title}>
      <Sentences sentences={problems} />
    </Alert>
  );
}

export function ModulesPage() {
  const { t } = useTranslation();
  const catalog = useQuery(api.catalog.queryOptions());
  return (
    <Loaded query={catalog}>
      {({ folder, modules, errors, warnings }) => (
        <Stack gap="sm">
          <PageHeader title={t('shell.modules')} facts={t('modules.hint', { folder })} />
          <Problems title={t('modules.errors')} colour="red" problems={errors} />
          <Accordion variant="contained" multiple>
            {modules.map((module) => (
              <ModuleRow key={module.part} module={module} />
            ))}
          </Accordion>
          <Problems title={t('modules.warnings')} colour="yellow" problems={warnings} />
        </Stack>
      )}
    </Loaded>
  );
}
