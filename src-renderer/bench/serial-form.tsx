import { Button, Group, TextInput } from '@mantine/core';
import { useEffect, useRef, type SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { nameKey } from '../../src-shared/records/name-key.ts';

function nextNumber({ units }: LotDetail): string {
  const used = new Set(units.map(({ serial }) => nameKey(serial)));
  let number = units.length + 1;
  while (used.has(String(number))) number++;
  return String(number);
}

interface SerialFormProps {
  detail: LotDetail;
  serial: string;
  ready: boolean;
  onChange: (serial: string) => void;
  onRun: (serial: string) => void;
}

/** A scanner types the serial and Enter; Enter alone takes the next number. */
export function SerialForm({ detail, serial, ready, onChange, onRun }: SerialFormProps) {
  const { t } = useTranslation();
  const input = useRef<HTMLInputElement>(null);
  // Selected, so that a scan replaces a serial that was kept for another try.
  useEffect(() => {
    if (!ready) return;
    input.current?.focus();
    input.current?.select();
  }, [ready]);
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (ready) onRun(serial.trim() || nextNumber(detail));
  }
  return (
    <form onSubmit={submit}>
      <Group align="end" gap="xs" wrap="nowrap">
        <TextInput
          ref={input}
          flex={1}
          size="lg"
          styles={{ input: { opacity: 1, color: 'var(--mantine-color-text)' } }}
          label={t('lot.serial')}
          autoComplete="off"
          disabled={!ready}
          placeholder={t('bench.next', { number: nextNumber(detail) })}
          value={serial}
          onChange={(event) => onChange(event.target.value)}
        />
        <Button type="submit" size="lg" disabled={!ready}>
          {t('bench.run')}
        </Button>
      </Group>
    </form>
  );
}
