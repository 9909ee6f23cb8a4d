import { ActionIcon, Alert, Group, Paper, SegmentedControl, Stack, Switch } from '@mantine/core';
import { IconMaximize, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Geometry } from '../../src-shared/catalog/geometry.ts';
import type { Module } from '../../src-shared/catalog/module.ts';
import { PATTERNS } from '../../src-shared/patterns/patterns.ts';
import type { Finding } from '../../src-shared/records/finding.ts';
import type { StoredFrame, Unit } from '../../src-shared/records/unit.ts';
import { imageUrl } from '../api.ts';
import { Hint } from '../components/layout.tsx';
import { Marks } from './marks.tsx';
import { findingOutline, project } from './outlines.ts';
import { useViewport, type View } from './use-viewport.ts';

/** Glass shown around a finding: enough dots to compare it with. */
const SURROUND_MM = 4;
const ZOOM_STEP = 1.6;

function startingView(frame: StoredFrame, geometry: Geometry, finding: Finding | undefined): View {
  const { map, mmPerPixel, widthPx, heightPx } = frame;
  if (!finding || !map || !mmPerPixel) return { x: widthPx / 2, y: heightPx / 2, width: widthPx, height: heightPx };
  const { left, right, top, bottom } = project(map, findingOutline(geometry, finding));
  const surround = SURROUND_MM / mmPerPixel;
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left + surround,
    height: bottom - top + surround,
  };
}

function ZoomButtons({ zoomBy, fit }: { zoomBy: (factor: number) => void; fit: () => void }) {
  const { t } = useTranslation();
  const buttons = [
    { label: t('viewer.zoomOut'), Icon: IconZoomOut, act: () => zoomBy(1 / ZOOM_STEP) },
    { label: t('viewer.zoomIn'), Icon: IconZoomIn, act: () => zoomBy(ZOOM_STEP) },
    { label: t('viewer.fit'), Icon: IconMaximize, act: fit },
  ];
  return (
    <ActionIcon.Group>
      {buttons.map(({ label, Icon, act }) => (
        <ActionIcon key={label} variant="default" size={32} aria-label={label} title={label} onClick={act}>
          <Icon size={18} />
        </ActionIcon>
      ))}
    </ActionIcon.Group>
  );
}

interface PictureViewerProps {
  module: Module;
  unit: Unit;
  frame: StoredFrame;
  selected: number | undefined;
  onPattern: (pattern: string) => void;
  onSelect: (index: number | undefined) => void;
}

export function PictureViewer({ module, unit, frame, selected, onPattern, onSelect }: PictureViewerProps) {
  const { t } = useTranslation();
  const [marked, setMarked] = useState(true);
  const [brokenHash, setBrokenHash] = useState<string>();
  const { findings } = unit.result;
  const { map, widthPx: width, heightPx: height, imageHash } = frame;
  const start = startingView(frame, module.geometry, selected === undefined ? undefined : findings[selected]);
  const { scale, viewBox, surface, zoomBy, reset } = useViewport(start, width, selected);
  const patterns = PATTERNS.map((value) => ({
    value,
    label: t(`pattern.${value}`),
    disabled: !unit.frames.some(({ pattern }) => pattern === value),
  }));
  function fit() {
    onSelect(undefined);
    reset();
  }
  return (
    <Paper withBorder p="xs">
      <Stack gap={6}>
        <Group gap="sm">
          <SegmentedControl size="xs" mr="auto" data={patterns} value={frame.pattern} onChange={onPattern} />
          <Switch label={t('viewer.marks')} checked={marked} onChange={() => setMarked(!marked)} />
          <ZoomButtons zoomBy={zoomBy} fit={fit} />
        </Group>
        {brokenHash === imageHash && <Alert color="red">{t('viewer.broken')}</Alert>}
        <div {...surface}>
          <svg
            className="picture"
            role="img"
            aria-label={t('viewer.picture', { pattern: t(`pattern.${frame.pattern}`) })}
            viewBox={viewBox}
          >
            {/* A frame's map puts (0, 0) at the centre of the first pixel. */}
            <image
              key={imageHash}
              href={imageUrl(imageHash)}
              x={-0.5}
              y={-0.5}
              width={width}
              height={height}
              onError={() => setBrokenHash(imageHash)}
            />
            {marked && map && <Marks module={module} map={map} findings={findings} scale={scale} onSelect={onSelect} />}
          </svg>
        </div>
        <Hint>{map ? t('viewer.facts', { width, height, scale: frame.mmPerPixel }) : t('viewer.notLocated')}</Hint>
      </Stack>
    </Paper>
  );
}
