import type { Blob } from '../detect/blobs.ts';
import { smoothedAt } from '../detect/tolerance.ts';
import { clamp, quantile } from '../math/statistics.ts';
import { dotOfSample } from '../measure/dot-flaws.ts';
import type { Region } from '../measure/region.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { groundAt } from '../model/ground.ts';
import type { Box } from '../model/sheet.ts';
import type { View } from '../detect/view.ts';

/** A blob worth a closer look. */
export interface Candidate {
  view: View;
  sign: number;
  box: Box;
  /** Its strongest samples. */
  core: number[];
  /** Their mean residual, positive. */
  height: number;
}

const LARGEST_CORE = 400;
/** The core is what blur has not thinned, against a peak that no single noisy sample sets. */
const CORE = { share: 0.6, ofQuantile: 0.95 };
/** The ground's model can lag by nearly all that the ground changes nearby. */
const LIGHTING_SHARE = 0.9;
/** An echo belongs to one dot and its glow. */
const LONGEST_ECHO_DOTS = 1.6;
/** With this share of a dot's contrast under it, a mark lies on the dot rather than beside it. */
const INKED_SHARE = 0.3;

export function candidateOf({ sheet }: DotGrid, view: View, blob: Pick<Blob, 'samples' | 'box' | 'sign'>): Candidate {
  const stride = Math.ceil(blob.samples.length / (2 * LARGEST_CORE));
  const samples = blob.samples.filter((_, i) => i % stride === 0);
  const heights = samples.map((at) => blob.sign * smoothedAt(view.residual, sheet.width, at));
  const least = CORE.share * quantile(heights, CORE.ofQuantile);
  const core = samples.filter((_, i) => heights[i]! >= least);
  const height = heights.filter((value) => value >= least).reduce((a, b) => a + b) / core.length;
  return { view, sign: blob.sign, box: blob.box, core, height };
}

const LIGHTING_REACH_MM = 0.6;

const RIM_LIGHT_MM = 2.5;
/** A mark is as sharp as the dots, and loses half its height within three samples. Diffused light loses far less. */
const SOFT_FALL = 0.38;

const FALL_SAMPLES = 3;
/** A long glow against the bezel is cut off by it, and so may fall this much faster. */
const CUT_OFF_FALL = 1.5;
const LEAST_GLOW_SAMPLES = 10;

/** Whether a bright blob has no edge as sharp as the dots'. */
export function isSoft({ sheet }: DotGrid, { view, core }: Candidate, leeway = 1): boolean {
  const { inside, width } = sheet;
  const heightAt = (x: number, y: number) =>
    smoothedAt(
      view.residual,
      width,
      clamp(y, inside.top, inside.bottom - 1) * width + clamp(x, inside.left, inside.right - 1),
    );
  let [peak, fall] = [0, 0];
  for (const at of core) {
    const [x, y] = [at % width, Math.floor(at / width)];
    const sideways = Math.min(heightAt(x - FALL_SAMPLES, y), heightAt(x + FALL_SAMPLES, y));
    peak = Math.max(peak, heightAt(x, y));
    fall = Math.max(
      fall,
      heightAt(x, y) - Math.min(sideways, heightAt(x, y - FALL_SAMPLES), heightAt(x, y + FALL_SAMPLES)),
    );
  }
  return fall < leeway * SOFT_FALL * peak;
}

/** A soft bright patch near the bezel is the backlight's rim or an LED. The survey bounds how bright it may be. */
function isRimLight(grid: DotGrid, candidate: Candidate): boolean {
  const { inside, stepMm } = grid.sheet;
  const { left, top, right, bottom } = candidate.box;
  const fromRim = Math.min(left - inside.left, top - inside.top, inside.right - right, inside.bottom - bottom);
  if (candidate.sign < 0 || fromRim * stepMm > RIM_LIGHT_MM) return false;
  const [long, short] = [Math.max(right - left, bottom - top), Math.min(right - left, bottom - top)];
  const cutOff = fromRim < FALL_SAMPLES && long * stepMm > RIM_LIGHT_MM && short > LEAST_GLOW_SAMPLES;
  return isSoft(grid, candidate, cutOff ? CUT_OFF_FALL : 1);
}

/** Where the ground changes steeply, as beside an LED, it cannot be followed closely: a mark must outdo that change. */
export function isLighting(grid: DotGrid, candidate: Candidate): boolean {
  const { sheet } = grid;
  const { view, core, height } = candidate;
  const reach = LIGHTING_REACH_MM / sheet.stepMm;
  const at = core[core.length >> 1]!;
  const [x, y] = [at % sheet.width, Math.floor(at / sheet.width)];
  const levels = [
    [0, 0],
    [-reach, 0],
    [reach, 0],
    [0, -reach],
    [0, reach],
  ].map(([right = 0, lower = 0]) => groundAt(view.levels.ground, x + right, y + lower));
  return height < LIGHTING_SHARE * (Math.max(...levels) - Math.min(...levels)) || isRimLight(grid, candidate);
}

/** A twin that shows this share of a blob has the same blob. */
const ECHO_SHARE = 0.4;

/**
 * Whether the like dots above and below, or to either side, show the same blob. Then it is the optics' doing:
 * towards the corners of a frame, glow and blur change faster than from one character to the next.
 */
export function echoes(grid: DotGrid, { view, core, sign, height, box }: Candidate): boolean {
  const { sheet, across, down, geometry } = grid;
  if (box.right - box.left > LONGEST_ECHO_DOTS * across.pitch || box.bottom - box.top > LONGEST_ECHO_DOTS * down.pitch)
    return false;
  const dot = dotOfSample(grid, core[core.length >> 1]!);
  const [column, row] = [dot % across.count, Math.floor(dot / across.count)];
  const echoAt = (toColumn: number, toRow: number) => {
    const [x, y] = [across.centres[toColumn], down.centres[toRow]];
    if (x === undefined || y === undefined || view.selected[toRow * across.count + toColumn] !== view.selected[dot])
      return [];
    const shift = Math.round(y - down.centres[row]!) * sheet.width + Math.round(x - across.centres[column]!);
    return [core.reduce((sum, at) => sum + sign * (view.residual[at + shift] ?? 0), 0) / core.length];
  };
  const steps = [-2, 2, -4, 4, -6, 6];
  const sameCell = (step: number) =>
    Math.floor((column + step) / geometry.dotsPerCell.columns) === Math.floor(column / geometry.dotsPerCell.columns);
  const vertical = steps.flatMap((step) => echoAt(column, row + step)).slice(0, 4);
  const sideways = steps
    .filter(sameCell)
    .flatMap((step) => echoAt(column + step, row))
    .slice(0, 4);
  const diagonal = [-1, 1]
    .filter(sameCell)
    .flatMap((step) => [...echoAt(column + step, row - 1), ...echoAt(column + step, row + 1)]);
  return [vertical, sideways, diagonal].some((twins) => twins.filter((echo) => echo > ECHO_SHARE * height).length >= 2);
}

/** Glow and shadow reach this far from a dot, and this share of its contrast; on the dot, unevenness adds as much. */
const GLOW_REACH_MM = 0.3;
const GLOW_SHARE = 0.11;

/** Whether a blob among lit dots is too faint to be told from their own glow and unevenness. */
export function couldBeGlow({ sheet, across, down }: DotGrid, { view, core, height }: Candidate): boolean {
  const at = core[core.length >> 1]!;
  const [x, y] = [at % sheet.width, Math.floor(at / sheet.width)];
  const nearDots = Math.max(across.clearance[x]!, down.clearance[y]!) * sheet.stepMm < GLOW_REACH_MM;
  return nearDots && height < GLOW_SHARE * (view.levels.contrast + Math.abs(view.expected.inkAt(x, y)));
}

/** A mark of the dots' own shade hardly shows on a selected dot. If it is real, a view without that dot finds it. */
export function liesOnInk({ view, sign }: Candidate, { patch, samples }: Region): boolean {
  const inkAt = (at: number) =>
    view.expected.inkAt(patch.box.left + (at % patch.width), patch.box.top + Math.floor(at / patch.width));
  return samples.reduce((sum, at) => sum + sign * inkAt(at), 0) / samples.length > INKED_SHARE * view.levels.contrast;
}

/** Its height as a share of the light around it, or of half the bright state where the glass is darker than that. */
export function depthOf({ sheet }: DotGrid, { view, core, height }: Candidate): number {
  const at = core[core.length >> 1]!;
  return (
    height / Math.max(view.expected.levelAt(at % sheet.width, Math.floor(at / sheet.width)), view.levels.bright / 2)
  );
}
