import { axesOf } from '../locate/lattice.ts';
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

/** Each period of a stretch, with the offsets of the four nearest that should look the same. */
function spansOf(first: number, end: number, period: number): Int32Array {
  const spans: number[] = [];
  for (let start = first; start + 4 <= end; start += period) {
    const stop = Math.min(end, start + period);
    const offsets = TWIN_ORDER.map((twin) => twin * period).filter((by) => start + by >= first && stop + by <= end);
    if (offsets.length >= 4) spans.push(start, stop, ...offsets.slice(0, 4));
  }
  return Int32Array.from(spans);
}

function twinSpans({ geometry, sheet, across }: DotGrid): Int32Array {
  const axis = axesOf(geometry).across;
  const period = Math.round(axis.periodMm / sheet.stepMm) * (axis.period > 1 ? 1 : DOTS_BETWEEN_TWINS);
  const half = axis.period > 1 ? (period - (axis.period - 1) * across.pitch) / 2 : 0;
  const first = Math.round(across.centres[0]! - half);
  const end = first + Math.round(across.centres[across.count - 1]! - across.centres[0]! + 2 * half);
  return first < 0 || end > sheet.width ? new Int32Array() : spansOf(first, end, period);
}

/** The outer columns of a graphic module have their twins above and below. */
function subtractSideTwins(
  workspace: Workspace,
  { sheet, across, down }: DotGrid,
  residual: Float32Array,
  discord: number,
): void {
  const strip = Math.ceil(across.size / 2 + SPILL_MM / sheet.stepMm);
  const [top, bottom] = [
    Math.ceil(down.centres[0]! - down.pitch / 2),
    Math.floor(down.centres[down.count - 1]! + down.pitch / 2),
  ];
  const period = Math.round(DOTS_BETWEEN_TWINS * down.pitch) * strip;
  const spans = spansOf(0, (bottom - top) * strip, period);
  const [before, after] = [workspace.floats((bottom - top) * strip), workspace.floats((bottom - top) * strip)];
  for (const left of [Math.round(across.centres[0]!) - strip, Math.round(across.centres[across.count - 1]!)]) {
    const start = (y: number) => y * sheet.width + left;
    for (let y = top; y < bottom; y++) before.set(residual.subarray(start(y), start(y) + strip), (y - top) * strip);
    after.set(before);
    workspace.kernels.subtractTwins(
      after.byteOffset,
      before.byteOffset,
      workspace.put(spans),
      spans.length / 6,
      discord,
    );
    for (let y = top; y < bottom; y++) residual.set(after.subarray((y - top) * strip, (y - top + 1) * strip), start(y));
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
  const discord = DISCORD_SHARE * (contrast ?? 0);
  const spans = twinSpans(grid);
  const spanList = workspace.put(spans);
  const row = workspace.floats(sheet.width).byteOffset;
  for (let y = 0; y < sheet.height; y++) {
    const address = light.byteOffset + y * sheet.width * 4;
    const twins = contrast !== undefined && down.clearance[y]! * sheet.stepMm <= SPILL_MM;
    expected.writeRow(y, row);
    kernels.subtractRow(address, row, sheet.width);
    if (twins) kernels.subtractTwins(address, row, spanList, spans.length / 6, discord);
  }
  const { cells } = grid.geometry;
  if (contrast !== undefined && cells.columns * cells.rows === 1) subtractSideTwins(workspace, grid, light, discord);
}
