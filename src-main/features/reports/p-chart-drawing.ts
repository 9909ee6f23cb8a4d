import type { PChart } from '../../../src-shared/reports/p-chart.ts';
import { scaleBarMm as roundStep } from './finding-text.ts';
import { INK, shortened, VERDICT_INK, WIDTH_PT } from './layout.ts';
import { drawing, element, text } from './svg.ts';

const PLOT = { left: 34, right: WIDTH_PT - 4, top: 8, bottom: 150 };
const HEIGHT_PT = 168;
const MOST_LABELS = 7;
const LABEL_CHARACTERS = 14;
const LINE_INK = '#23619e';

export function drawPChart({ points, meanPercent }: PChart): string {
  const highest = Math.max(...points.flatMap(({ percent, upperPercent }) => [percent, upperPercent])) || 1;
  const step = roundStep(highest / 3);
  const steps = Math.ceil(highest / step);
  const slot = (PLOT.right - PLOT.left) / points.length;
  const x = (place: number) => PLOT.left + slot * place;
  const y = (percent: number) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * percent) / (steps * step);
  const line = (corners: number[][], stroke: string, more = {}) =>
    element('polyline', { points: corners.join(' '), fill: 'none', stroke, 'stroke-width': 0.8, ...more });
  const level = (percent: number) => [PLOT.left, PLOT.right].map((across) => [across, y(percent)]);
  const limit = (side: 'lowerPercent' | 'upperPercent') =>
    line(
      points.flatMap((point, at) => [at, at + 1].map((edge) => [x(edge), y(point[side])])),
      VERDICT_INK.reject,
      { 'stroke-dasharray': '3 2' },
    );
  const grid = Array.from({ length: steps + 1 }, (_, at) => Number((at * step).toPrecision(3))).flatMap((percent) => [
    line(level(percent), INK.rule, { 'stroke-width': 0.4 }),
    text(PLOT.left - 4, y(percent) + 2.5, `${percent}%`, INK.muted, 'end'),
  ]);
  const every = Math.ceil(points.length / MOST_LABELS);
  const marks = points.flatMap(({ label, percent, beyondLimits }, at) => [
    element('circle', {
      ...{ cx: x(at + 0.5), cy: y(percent), r: beyondLimits ? 3.2 : 1.8 },
      fill: beyondLimits ? VERDICT_INK.reject : LINE_INK,
    }),
    at % every === Math.floor((every - 1) / 2) && at + every / 2 <= points.length
      ? text(x(at + 0.5), PLOT.bottom + 12, shortened(label, LABEL_CHARACTERS), INK.muted, 'middle')
      : '',
  ]);
  const trace = line(
    points.map(({ percent }, at) => [x(at + 0.5), y(percent)]),
    LINE_INK,
  );
  const parts = [...grid, limit('lowerPercent'), limit('upperPercent'), line(level(meanPercent), INK.text), trace];
  return drawing(WIDTH_PT, HEIGHT_PT, [...parts, ...marks]);
}
