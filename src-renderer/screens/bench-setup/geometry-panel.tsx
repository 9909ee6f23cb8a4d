import { Alert, Button, FileButton, Group, NumberInput, Table } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { GeometryReading } from '../../../src-shared/bench/bench-setup.ts';
import type { BenchOutcome } from '../../../src-shared/bench/bench.ts';
import { geometryRows } from '../../../src-shared/bench/geometry-rows.ts';
import { api, client, measurePicture } from '../../api/api.ts';
import { Hint } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import { Outcome } from '../bench/outcome.tsx';
import type { PanelProps } from './care-panels.tsx';

function Reading({ reading }: { reading: GeometryReading }) {
  const { t } = useWords();
  const confirming = useMutation(api.bench.care.confirmGeometry.mutationOptions());
  const { part: module, imageHash, activeWidthMm, simulated } = reading;
  const head = (['dimension', 'catalog', 'measured', 'difference'] as const).map((name) =>
    t(`care.geometry.columns.${name}`),
  );
  const body = geometryRows(reading).map(({ field, side, catalogMm, measuredMm, percent }) => [
    `${t(`care.geometry.${field}`)}, ${t(`care.geometry.${side}`)}`,
    catalogMm.toFixed(3),
    measuredMm.toFixed(3),
    `${percent.toFixed(1)}%`,
  ]);
  return (
    <>
      <Table data={{ head, body }} />
      <Button
        disabled={simulated || confirming.isSuccess}
        loading={confirming.isPending}
        onClick={() => confirming.mutate({ module, imageHash, activeWidthMm })}
      >
        {t('care.geometry.confirm')}
      </Button>
      {simulated && <Hint>{t('care.geometry.simulated')}</Hint>}
      <Failure error={confirming.error} />
      {confirming.data && <Alert color="green">{t('care.geometry.saved', confirming.data)}</Alert>}
    </>
  );
}

export function GeometryPanel({ module, ready }: PanelProps) {
  const { t } = useWords();
  const [width, setWidth] = useState<number | string>('');
  const measuring = useMutation({
    mutationFn: async (picture: File | null): Promise<BenchOutcome<GeometryReading>> =>
      picture
        ? { kind: 'done', value: await measurePicture(module, Number(width), picture) }
        : client.bench.care.measure.mutate({ module, activeWidthMm: Number(width) }),
  });
  return (
    <>
      <Group align="end" gap="xs">
        <NumberInput
          flex={1}
          miw={150}
          label={t('care.geometry.width')}
          value={width}
          onChange={setWidth}
          min={0}
          hideControls
        />
        <Button variant="default" disabled={!ready || !width} onClick={() => measuring.mutate(null)}>
          {t('care.geometry.onBench')}
        </Button>
        {/* The key clears the choice, so that the same file can be measured again. */}
        <FileButton
          key={measuring.submittedAt}
          accept="image/jpeg,image/png,image/tiff"
          onChange={(file) => file && measuring.mutate(file)}
        >
          {(props) => (
            <Button {...props} variant="default" disabled={measuring.isPending || !width}>
              {t('care.geometry.fromFile')}
            </Button>
          )}
        </FileButton>
      </Group>
      <Failure error={measuring.error} />
      <Outcome outcome={measuring.data}>{(reading) => <Reading reading={reading} />}</Outcome>
    </>
  );
}
