import { useTranslation } from 'react-i18next';
import type { Module } from '../../src-shared/catalog/module.ts';
import { zonesOf } from '../../src-shared/catalog/zones.ts';
import type { JudgedFinding, Outcome } from '../../src-shared/criteria/result.ts';
import type { FrameMap } from '../../src-shared/records/frame-map.ts';
import { findingOutline, project, rectangleOutline } from './outlines.ts';

export const OUTCOME_COLOURS: Record<Outcome, string> = {
  exceeds: '#ff6b6b',
  doubtful: '#ffd43b',
  referred: '#ffd43b',
  allowed: '#ffffff',
  neglected: '#ced4da',
};
const ZONE_COLOUR = '#66d9e8';
const LABEL_PX = 14;

interface OutlineProps {
  shape: ReturnType<typeof project>;
  colour: string;
  label: string;
  scale: number;
  dashed?: boolean;
}

/** Drawn over a dark line, so that it shows on glass of any colour. */
function Outline({ shape, colour, label, scale, dashed }: OutlineProps) {
  return (
    <>
      <polygon points={shape.points} stroke="#000" strokeOpacity={0.7} strokeWidth={dashed ? 2.5 : 4} />
      <polygon
        points={shape.points}
        stroke={colour}
        strokeWidth={dashed ? 1.5 : 2}
        strokeDasharray={dashed ? '8 5' : undefined}
      />
      <text
        transform={`translate(${shape.left} ${shape.top}) scale(${scale})`}
        y={-5}
        fontSize={LABEL_PX}
        fill={colour}
      >
        {label}
      </text>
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

export function Marks({ module, map, findings, scale, onSelect }: MarksProps) {
  const { t } = useTranslation();
  return (
    <>
      {zonesOf(module).map(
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
      )}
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
