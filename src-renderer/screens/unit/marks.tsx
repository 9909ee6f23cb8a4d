import type { Module } from '../../../src-shared/catalog/module.ts';
import { zonesOf } from '../../../src-shared/catalog/zones.ts';
import type { JudgedFinding, Outcome } from '../../../src-shared/criteria/result.ts';
import type { FrameMap } from '../../../src-shared/panel/frame-map.ts';
import type { MarkedRegion } from '../../../src-shared/panel/region.ts';
import { useWords } from '../../i18n/language.ts';
import { findingOutline, project, rectangleOutline } from './outlines.ts';

export const OUTCOME_COLOURS: Record<Outcome, string> = {
  exceeds: '#ff6b6b',
  doubtful: '#ffd43b',
  referred: '#ffd43b',
  allowed: '#ffffff',
  neglected: '#ced4da',
};
const ZONE_COLOUR = '#66d9e8';
const REGION_COLOUR = '#ffa94d';
const TAG_PX = 20;

interface OutlineProps {
  shape: ReturnType<typeof project>;
  colour: string;
  label: string;
  scale: number;
  dashed?: boolean;
}

/** Drawn over a dark line, so that it shows on glass of any colour. */
function Outline({ shape, colour, label, scale, dashed }: OutlineProps) {
  const tagWidth = TAG_PX * (0.6 + 0.4 * label.length);
  return (
    <>
      <polygon points={shape.points} stroke="#000" strokeOpacity={0.7} strokeWidth={dashed ? 2.5 : 4.5} />
      <polygon
        points={shape.points}
        stroke={colour}
        strokeWidth={dashed ? 1.5 : 2.5}
        strokeDasharray={dashed ? '8 5' : undefined}
      />
      <g transform={`translate(${shape.left} ${shape.top}) scale(${scale}) translate(0 ${-TAG_PX - 2})`}>
        <rect width={tagWidth} height={TAG_PX} rx={3} fill={colour} stroke="#000" />
        <text x={tagWidth / 2} y={0.75 * TAG_PX} fontSize={0.7 * TAG_PX}>
          {label}
        </text>
      </g>
    </>
  );
}

interface MarksProps {
  module: Module;
  map: FrameMap;
  findings: JudgedFinding[];
  /** Picture pixels in one of the screen's, which keeps labels one size at any zoom. */
  scale: number;
  onSelect: (index: number) => void;
}

export function Zones({ module, map, scale }: Pick<MarksProps, 'module' | 'map' | 'scale'>) {
  const { t } = useWords();
  return zonesOf(module).map(
    ({ name, rect }) =>
      rect && (
        <Outline
          key={name}
          dashed
          shape={project(map, rectangleOutline(rect))}
          colour={ZONE_COLOUR}
          label={t('viewer.zone', { name })}
          scale={scale}
        />
      ),
  );
}

export function Marks({ module, map, findings, scale, onSelect }: MarksProps) {
  return (
    <>
      {findings.map((finding, index) => (
        <g key={index} data-finding={index + 1} cursor="pointer" pointerEvents="all" onClick={() => onSelect(index)}>
          <Outline
            shape={project(map, findingOutline(module.geometry, finding))}
            colour={OUTCOME_COLOURS[finding.outcome]}
            label={String(index + 1)}
            scale={scale}
          />
        </g>
      ))}
    </>
  );
}

/** What the camera could not explain, or put down to the bench. */
export function Regions({ regions, map, scale }: Pick<MarksProps, 'map' | 'scale'> & { regions: MarkedRegion[] }) {
  return regions.map(({ box }, index) => (
    <g key={index} data-region={index + 1}>
      <Outline shape={project(map, rectangleOutline(box))} colour={REGION_COLOUR} label="?" scale={scale} />
    </g>
  ));
}
