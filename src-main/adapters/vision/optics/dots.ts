import { isFunctional, type Observation } from '../../../../src-shared/panel/finding.ts';
import { dotCentreMm } from '../../../../src-shared/panel/geometry.ts';
import type { OpticalReadings } from '../../../../src-shared/panel/optics.ts';
import { median } from '../math/statistics.ts';
import { dotAt } from '../measure/dot-flaws.ts';
import type { DotGrid, DotLine } from '../model/dot-grid.ts';
import type { View, Views } from '../detect/view.ts';
import { rounded } from './colour.ts';

/** The datasheets' limit on a dot's width, either way. */
const WIDTH_TOLERANCE = 0.2;
const MOST_MISSHAPEN = 20;
const MOST_SUSPECTS = 300;
/** Where a dot's size is read, as shares of it, clear of its corners. */
const LINES_THROUGH = [-0.3, 0, 0.3];
/** Blur moves a dot's ink no further from its centre, as a share of its size. */
const INK_REACH = 0.75;
/** A fainter dot would read as narrow, and is a matter of contrast instead. */
const WHOLE_CONTRAST = 0.8;

/** The worst line's median pull. A median passes over a faulty dot. */
function crosstalkPercent({ across, down }: DotGrid, checker: View, off: View): number {
  const inkOf = ({ levels }: View, dot: number) => levels.readings.level.values[dot]! - levels.groundUnder[dot]!;
  const exposure = checker.levels.bright / off.levels.bright;
  const pullOn = (count: number, first: number, step: number) => {
    const pulls = [];
    for (let i = 0, dot = first; i < count; i++, dot += step) {
      if (!checker.selected[dot]) pulls.push(inkOf(checker, dot) - exposure * inkOf(off, dot));
    }
    return Math.abs(median(pulls));
  };
  const pulls = [
    ...Array.from({ length: across.count }, (_, column) => pullOn(down.count, column, across.count)),
    ...Array.from({ length: down.count }, (_, row) => pullOn(across.count, row * across.count, 1)),
  ];
  return rounded((100 * Math.max(...pulls)) / checker.levels.contrast, 1);
}

/** A dot's size over nominal along three lines through it, from the ink that they hold. Blur moves ink but keeps it. */
function ratiosOf(grid: DotGrid, view: View, dot: number, vertical: boolean): number[] {
  const { sheet, across, down } = grid;
  const [x, y] = [across.centres[dot % across.count]!, down.centres[Math.floor(dot / across.count)]!];
  const [line, other]: [DotLine, DotLine] = vertical ? [down, across] : [across, down];
  const [centre, middle, step, aside] = vertical ? [y, x, sheet.width, 1] : [x, y, 1, sheet.width];
  return LINES_THROUGH.map((share) => {
    let extra = 0;
    for (let at = Math.round(centre - INK_REACH * line.size); at <= centre + INK_REACH * line.size; at++) {
      extra += view.residual[Math.round(middle + share * other.size) * aside + at * step] ?? 0;
    }
    return ((vertical ? view.shape.down : view.shape.across).size + extra / view.dotContrast[dot]!) / line.size;
  });
}

/** A dot that is out by a fifth has left a blob, so only the dots at blobs are measured. */
function misshapenIn(grid: DotGrid, view: View): NonNullable<OpticalReadings['misshapenDots']> {
  const { count } = grid.across;
  const suspects = view.blobs.slice(0, MOST_SUSPECTS).flatMap(({ box }) => {
    const dot = dotAt(grid, (box.left + box.right) >> 1, (box.top + box.bottom) >> 1);
    return [dot, dot - 1, dot + 1, dot - count, dot + count];
  });
  return [...new Set(suspects)].flatMap((dot) => {
    const { readings, groundUnder } = view.levels;
    if (
      !view.selected[dot] ||
      (readings.level.values[dot]! - groundUnder[dot]!) / view.dotContrast[dot]! < WHOLE_CONTRAST
    )
      return [];
    const out = [false, true]
      .map((vertical) => ratiosOf(grid, view, dot, vertical))
      .find(
        (ratios) =>
          ratios.every((ratio) => ratio < 1 - WIDTH_TOLERANCE) || ratios.every((ratio) => ratio > 1 + WIDTH_TOLERANCE),
      );
    return out ? [{ column: dot % count, row: Math.floor(dot / count), ratio: rounded(median(out), 2) }] : [];
  });
}

/** Read from the checkers, where each selected dot stands clear of its neighbours. */
export function readDotOptics(grid: DotGrid, views: Views, found: readonly Observation[]): OpticalReadings {
  const checkers = [views.checker, views['checker-inverse']].filter((view) => view !== undefined);
  const [first] = checkers;
  // A faulty electrode upsets the dots around it, and the unit is rejected for it anyway.
  if (!first || found.some(({ kind }) => isFunctional(kind))) return {};
  const unmarked = ({ column, row }: { column: number; row: number }) => {
    const { xMm, yMm } = dotCentreMm(grid.geometry, column, row);
    return found.every(
      (mark) => Math.hypot(mark.xMm - xMm, mark.yMm - yMm) > mark.lengthMm / 2 + grid.geometry.dotPitch.heightMm,
    );
  };
  return {
    ...(views.off && { crosstalkPercent: crosstalkPercent(grid, first, views.off) }),
    dotWidthRatio: rounded(first.shape.across.size / grid.across.size, 3),
    dotHeightRatio: rounded(first.shape.down.size / grid.down.size, 3),
    misshapenDots: checkers
      .flatMap((view) => misshapenIn(grid, view))
      .filter(unmarked)
      .slice(0, MOST_MISSHAPEN),
  };
}
