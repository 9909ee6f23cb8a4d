import { Anchor, Badge, Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconFlask } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Sentence } from '../../src-shared/messages/index.ts';
import { useWords } from '../i18n/language.ts';

export function SimulatedBadge() {
  const { t } = useWords();
  return (
    <Badge radius="sm" color="grape" variant="light" miw="max-content" leftSection={<IconFlask size={13} />}>
      {t('common.simulated')}
    </Badge>
  );
}

interface PageHeaderProps {
  title: string;
  parent?: { to: string; label: string };
  facts?: string;
  simulated?: boolean;
  children?: ReactNode;
}

export function PageHeader({ title, parent, facts, simulated, children }: PageHeaderProps) {
  return (
    <Group justify="space-between" wrap="nowrap">
      <Box miw={0}>
        <Group gap="xs">
          {parent && (
            <>
              <Anchor component={Link} to={parent.to} fz="lg" maw="100%">
                {parent.label}
              </Anchor>
              <Text c="dimmed" aria-hidden>
                /
              </Text>
            </>
          )}
          <Title maw="100%">{title}</Title>
          {simulated && <SimulatedBadge />}
        </Group>
        {facts && <Hint size="sm">{facts}</Hint>}
      </Box>
      <Group gap="xs" flex="none">
        {children}
      </Group>
    </Group>
  );
}

export function Section({ title, aside, children }: { title: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <Paper withBorder p="sm" component="section" aria-label={title}>
      <Stack gap="xs">
        <Group justify="space-between" gap="xs">
          <Title order={2}>{title}</Title>
          {aside}
        </Group>
        {children}
      </Stack>
    </Paper>
  );
}

export function Hint({ size = 'xs', children }: { size?: 'xs' | 'sm'; children: ReactNode }) {
  return (
    <Text size={size} c="dimmed">
      {children}
    </Text>
  );
}

export function Sentences({ sentences }: { sentences: Sentence[] }) {
  const { say } = useWords();
  return sentences.map((sentence, index) => (
    <Text key={index} size="sm">
      {say(sentence)}
    </Text>
  ));
}
