import { Button, Center, Group, Paper, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconLayoutGrid, IconRulerMeasure } from '@tabler/icons-react';
import { useState } from 'react';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { StoredFrame, Unit } from '../../../src-shared/lot/unit.ts';
import { PATTERNS } from '../../../src-shared/panel/patterns.ts';
import { Hint } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';
import { lengthOf } from './overlays.tsx';
import { Pane } from './pane.tsx';
import type { Levels } from './stretch.ts';
import type { Hand, Tool } from './use-gestures.ts';
import { useLimitSample } from './use-limit-sample.ts';
import { useViewport } from './use-viewport.ts';
import { ViewerOptions, ZoomButtons, type ViewerOption } from './viewer-tools.tsx';
import './viewer.css';

interface PictureViewerProps {
  detail: LotDetail;
  unit: Unit;
  frame: StoredFrame;
  selected: number | undefined;
  hand: Hand;
  onTool: (tool: Tool) => void;
  onPattern: (pattern: string) => void;
  onSelect: (index: number | undefined) => void;
}

type Shared = Omit<Parameters<typeof Pane>[0], 'frame' | 'caption' | 'label'>;

function SamplePane({ detail, like, shared }: { detail: LotDetail; like: StoredFrame; shared: Shared }) {
  const { t } = useWords();
  const sample = useLimitSample(detail);
  const frame = sample.frameLike(like);
  if (!frame) {
    return (
      <Center className="pane" p="md" ta="center" fz="sm">
        {t('viewer.noSample')}
      </Center>
    );
  }
  const caption = t(sample.isLater ? 'viewer.laterSample' : 'viewer.sample', { pattern: t(`pattern.${like.pattern}`) });
  const hand: Hand = shared.hand.tool === 'place' ? { ...shared.hand, tool: 'move' } : shared.hand;
  return <Pane {...shared} hand={hand} frame={frame} findings={[]} caption={caption} label={caption} />;
}

function Footer({ frame: { map, widthPx, heightPx, mmPerPixel }, hand }: { frame: StoredFrame; hand: Hand }) {
  const { t } = useWords();
  const facts = t('viewer.facts', { width: widthPx, height: heightPx, scale: mmPerPixel ?? 0 });
  return (
    <Group justify="space-between" wrap="nowrap">
      <Hint>{map ? `${facts} · ${t(`viewer.tool.${hand.tool}`)}` : t('viewer.notLocated')}</Hint>
      <Text component="output" size="xs" fw={700} flex="none">
        {hand.line && t('viewer.measured', { length: lengthOf(hand.line).toFixed(3) })}
      </Text>
    </Group>
  );
}

export function PictureViewer({
  detail,
  unit,
  frame,
  selected,
  hand,
  onTool,
  onPattern,
  onSelect,
}: PictureViewerProps) {
  const { t } = useWords();
  const { module } = detail;
  const { findings } = unit.result;
  const [options, setOptions] = useState<ViewerOption[]>(['marks', 'zones']);
  const [all, setAll] = useState(false);
  const [levels, setLevels] = useState<Levels>();
  const viewport = useViewport(module.geometry, selected === undefined ? undefined : findings[selected]);
  const present = PATTERNS.flatMap((name) => unit.frames.filter(({ pattern }) => pattern === name));
  const patterns = PATTERNS.map((value) => ({
    value,
    label: t(`pattern.${value}`),
    disabled: !present.some(({ pattern }) => pattern === value),
  }));
  const shared = { module, findings, viewport, hand, onSelect, layers: options.filter((each) => each !== 'sample') };
  const [frames, withSample] = [all ? present : [frame], options.includes('sample')];
  const panes = frames.length + Number(withSample);
  const toggle = (on: boolean) => ({ size: 'xs', variant: on ? 'filled' : 'default', 'aria-pressed': on });
  function fit() {
    onSelect(undefined);
    viewport.reset();
  }
  return (
    <Paper withBorder p="xs">
      <Stack gap={6}>
        <Group gap="xs">
          <SegmentedControl
            size="xs"
            aria-label={t('viewer.pattern')}
            data={patterns}
            value={frame.pattern}
            onChange={onPattern}
          />
          <Button {...toggle(all)} mr="auto" leftSection={<IconLayoutGrid size={16} />} onClick={() => setAll(!all)}>
            {t('viewer.all')}
          </Button>
          <ZoomButtons zoomBy={viewport.zoomBy} fit={fit} />
        </Group>
        <Group gap="xs">
          <ViewerOptions chosen={options} onChange={setOptions} />
          <Button
            {...toggle(hand.tool === 'measure')}
            leftSection={<IconRulerMeasure size={16} />}
            onClick={() => onTool(hand.tool === 'measure' ? 'move' : 'measure')}
          >
            {t('viewer.measure')}
          </Button>
        </Group>
        <div
          className="panes"
          style={{ gridTemplateColumns: `repeat(${panes > 3 ? Math.ceil(panes / 2) : panes}, 1fr)` }}
        >
          {frames.map((each, place) => {
            const pattern = t(`pattern.${each.pattern}`);
            return (
              <Pane
                key={place}
                {...shared}
                frame={each}
                onLevels={each === frame ? setLevels : undefined}
                regions={unit.result.regions}
                caption={pattern}
                label={t('viewer.picture', { pattern })}
              />
            );
          })}
          {withSample && <SamplePane detail={detail} like={frame} shared={{ ...shared, givenLevels: levels }} />}
        </div>
        <Footer frame={frame} hand={hand} />
      </Stack>
    </Paper>
  );
}
