import { Button, Group, Kbd } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';

export interface KeyAction {
  /** A function key, which no scanner types. */
  key: string;
  label: string;
  enabled: boolean;
  act: () => void;
}

export function KeyBar({ actions, listening }: { actions: KeyAction[]; listening: boolean }) {
  useHotkeys(
    actions.map(({ key, enabled, act }) => [key, () => listening && enabled && act()]),
    [],
  );
  return (
    <Group gap={6}>
      {actions.map(({ key, label, enabled, act }) => (
        <Button
          key={key}
          variant="default"
          px={8}
          disabled={!enabled}
          aria-keyshortcuts={key}
          leftSection={
            <Kbd aria-hidden c="inherit">
              {key}
            </Kbd>
          }
          onClick={act}
        >
          {label}
        </Button>
      ))}
    </Group>
  );
}
