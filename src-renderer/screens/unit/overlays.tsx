import { toPixel } from '../../../src-shared/panel/frame-map.ts';
import { columnLeftMm, nearestDot, rowTopMm, type Geometry } from '../../../src-shared/panel/geometry.ts';
import type { PictureWindow, Spot } from './placing.ts';

/** Closer together than this, the outlines would hide the dots. */
const SMALLEST_PITCH_PX = 5;
const RULER_STEPS_MM = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
const SMALLEST_STEP_PX = 44;
const RULER_PX = 20;

export type Measurement = [from: Spot, to: Spot];

export const lengthOf = ([from, to]: Measurement): number => Math.hypot(to.xMm - from.xMm, to.yMm - from.yMm);

/** Each visible dot's nominal outline. */
export function DotOverlay({ geometry, shown }: { geometry: Geometry; shown: PictureWindow }) {
  const { map, width, height, scale, screenPxPerMm, spotAt } = shown;
  if (geometry.dotPitch.widthMm * screenPxPerMm < SMALLEST_PITCH_PX) return null;
  const corners = [0, width / scale]
    .flatMap((x) => [spotAt(x, 0), spotAt(x, height / scale)])
    .map(({ xMm, yMm }) => nearestDot(geometry, xMm, yMm));
  const [columns, rows] = [corners.map(({ column }) => column), corners.map(({ row }) => row)];
  const point = (xMm: number, yMm: number) => {
    const { x, y } = toPixel(map, xMm, yMm);
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  };
  let path = '';
  for (let row = Math.min(...rows); row <= Math.max(...rows); row++) {
    for (let column = Math.min(...columns); column <= Math.max(...columns); column++) {
      const [left, top] = [columnLeftMm(geometry, column), rowTopMm(geometry, row)];
      const [right, bottom] = [left + geometry.dot.widthMm, top + geometry.dot.heightMm];
      path += `M${point(left, top)}L${point(right, top)}L${point(right, bottom)}L${point(left, bottom)}Z`;
    }
  }
  return <path data-dots d={path} stroke="#f783ff" strokeWidth={1} />;
}

/** Along the bottom edge, true at the middle of the view. */
export function Ruler({ shown: { left, top, width, height, scale, screenPxPerMm } }: { shown: PictureWindow }) {
  const stepMm = RULER_STEPS_MM.find((each) => each * screenPxPerMm >= SMALLEST_STEP_PX) ?? 100;
  const [widthPx, stepPx] = [width / scale, stepMm * screenPxPerMm];
  const marks = Array.from({ length: Math.ceil(widthPx / stepPx) }, (_, step) => step);
  const ticks = marks.flatMap((step) =>
    [0, 1, 2, 3, 4].map((fifth) => `M${6 + (step + fifth / 5) * stepPx} 0v${fifth ? 4 : 14}`),
  );
  return (
    <g transform={`translate(${left} ${top + height}) scale(${scale}) translate(0 ${-RULER_PX})`}>
      <rect width={widthPx} height={RULER_PX} fill="#101113" opacity={0.85} />
      <path d={ticks.join('')} stroke="#fff" />
      {marks.map((step) => (
        <text key={step} className="ruler-figure" x={9 + step * stepPx} y={16}>
          {step === 0 ? '0 mm' : Number((step * stepMm).toFixed(2))}
        </text>
      ))}
    </g>
  );
}

export function MeasuredLine({ shown: { map, scale }, line }: { shown: PictureWindow; line: Measurement }) {
  const [from, to] = [toPixel(map, line[0].xMm, line[0].yMm), toPixel(map, line[1].xMm, line[1].yMm)];
  const [acrossX, acrossY] = [from.y - to.y, to.x - from.x];
  const reach = (7 * scale) / (Math.hypot(acrossX, acrossY) || 1);
  const end = ({ x, y }: typeof from) =>
    `M${x - acrossX * reach} ${y - acrossY * reach}l${2 * acrossX * reach} ${2 * acrossY * reach}`;
  const path = `M${from.x} ${from.y}L${to.x} ${to.y}${end(from)}${end(to)}`;
  return (
    <>
      <path d={path} stroke="#000" strokeWidth={4} />
      <path d={path} stroke="#fff" strokeWidth={1.5} />
    </>
  );
}
