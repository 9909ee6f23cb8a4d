import { axesOf } from '../locate/lattice.ts';
import { insertSorted, middleOf } from '../math/statistics.ts';
import type { DotGrid } from './dot-grid.ts';
import type { Expected } from './expected.ts';
import type { Workspace } from './workspace.ts';

/** Twins lie this far apart on a graphic module: an even count keeps a checker's phase, and one mark rarely spans two. */
const DOTS_BETWEEN_TWINS = 6;
/** How far glow and shadow spill past the outer dots. */
const SPILL_MM = 0.35;
/** Sound twins agree within this share of the contrast. */
const DISCORD_SHARE = 0.12;
const TWIN_ORDER = [-1, 1, -2, 2, -3, 3, -4, 4, -5, 5];

/** Each stretch of a row with the offsets of the four nearest stretches that should look the same. */
function twinSpans({ geometry, sheet, across }: DotGrid): number[] {
  const axis = axesOf(geometry).across;
  const period = Math.round(axis.periodMm / sheet.stepMm) * (axis.period > 1 ? 1 : DOTS_BETWEEN_TWINS);
  const half = axis.period > 1 ? (period - (axis.period - 1) * across.pitch) / 2 : 0;
  const first = Math.round(across.centres[0]! - half);
  const end = first + Math.round(across.centres[across.count - 1]! - across.centres[0]! + 2 * half);
  const spans: number[] = [];
  if (first < 0 || end > sheet.width) return spans;
  for (let start = first; start + 4 <= end; start += period) {
    const stop = Math.min(end, start + period);
    const offsets = TWIN_ORDER.map((twin) => twin * period).filter((by) => start + by >= first && stop + by <= end);
    if (offsets.length >= 4) spans.push(start, stop, ...offsets.slice(0, 4));
  }
  return spans;
}

/** The outer columns of a graphic module have their twins above and below. */
function subtractSideTwins({ geometry, sheet, across, down }: DotGrid, residual: Float32Array): void {
  if (geometry.cells.columns > 1 || geometry.cells.rows > 1) return;
  const spill = across.size / 2 + SPILL_MM / sheet.stepMm;
  const [top, bottom] = [down.centres[0]! - down.pitch / 2, down.centres[down.count - 1]! + down.pitch / 2];
  const column = new Float32Array(sheet.height + 1);
  const sorted = new Float32Array(4);
  const [first, last] = [Math.round(across.centres[0]!), Math.round(across.centres[across.count - 1]!)];
  for (let x = Math.max(0, Math.round(first - spill)); x < Math.min(sheet.width, last + spill); x++) {
    if (x === first) x = last;
    for (let y = 0; y < sheet.height; y++) column[y] = residual[y * sheet.width + x]!;
    for (let y = Math.ceil(top); y < bottom; y++) {
      let count = 0;
      for (let k = 0; count < 4 && k < TWIN_ORDER.length; k++) {
        const at = y + TWIN_ORDER[k]! * DOTS_BETWEEN_TWINS * down.pitch;
        const whole = Math.floor(at);
        if (at >= top && at < bottom)
          insertSorted(sorted, count++, column[whole]! + (column[whole + 1]! - column[whole]!) * (at - whole));
      }
      if (count === 4) residual[y * sheet.width + x]! -= middleOf(sorted, count);
    }
  }
}

/**
 * Turns light into what is left of it once the expected picture is taken away. Given the dots' contrast, whatever repeats from
 * character to character goes too: rounded corners, shadows, glow and sharpening halos, none of which is modelled.
 */
export function subtractExpected(
  workspace: Workspace,
  grid: DotGrid,
  expected: Expected,
  light: Float32Array,
  contrast: number | undefined,
): void {
  const { sheet, down } = grid;
  const { kernels } = workspace;
  const twins = contrast !== undefined;
  const spans = twins ? twinSpans(grid) : [];
  const spanList = workspace.floats(spans.length);
  new Int32Array(spanList.buffer, spanList.byteOffset, spans.length).set(spans);
  const row = workspace.floats(sheet.width);
  for (let y = 0; y < sheet.height; y++) {
    const address = light.byteOffset + y * sheet.width * 4;
    expected.writeRow(y, row.byteOffset);
    kernels.subtractRow(address, address, row.byteOffset, sheet.width);
    if (!twins || down.clearance[y]! * sheet.stepMm > SPILL_MM) continue;
    row.set(light.subarray(y * sheet.width, (y + 1) * sheet.width));
    kernels.subtractTwins(address, row.byteOffset, spanList.byteOffset, spans.length / 6, DISCORD_SHARE * contrast);
  }
  if (twins) subtractSideTwins(grid, light);
}
