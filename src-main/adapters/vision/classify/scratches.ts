import type { Observation } from '../../../../src-shared/panel/finding.ts';
import type { Ridge } from '../detect/ridges.ts';
import { FAINTEST_SHARE } from '../detect/tolerance.ts';
import type { Point } from '../locate/fit-map.ts';
import { fitLine } from '../measure/line.ts';
import { lengthOf } from '../measure/path.ts';
import { regionAlong } from '../measure/region-along.ts';
import { onSheet } from '../measure/region.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { sigmaOf } from '../model/dot-shape.ts';
import { glassX, glassY } from '../model/sheet.ts';
import { showsDots } from '../detect/view.ts';
import { candidateOf } from './candidate.ts';
import { markResponse, observe } from './describe.ts';
import type { Ledger, Mark } from './ledger.ts';

/** A piece's centre lies this near the line that it belongs to, and the piece turns from it by less than this. */
const PIECE_REACH_MM = 0.3;
const PIECE_TURN_DEG = 25;
/** A finding with this share of a ridge's length, or of its path, has the line already. */
const WHOLE_SHARE = 0.8;
/** A wider spot on a scratch is a mark of its own, and a wider ridge is lighting or the survey's to judge. */
const WIDEST_PIECE_MM = 0.3;
/** A line too faint for any one place on it to count is told from grain only by a length like this. */
const SHORTEST_FAINT_MM = 3;
/** The corners of a checker's dots line up into ridges that hold less ink than this. */
const THINNEST_AMONG_DOTS_MM = 0.035;
/** The cross-section is read over the width of the broadest scratch that bins can show. */
const SEEN_WIDTH_MM = 0.2;
/** The centre of a curved piece lies off its own path by up to this share of its length. */
const SAG_SHARE = 0.05;

/** A deeper speck is no part of a pale line: it stands by itself, wherever a line may pass through it. */
const DEEPEST_SPECK = 0.3;

const isPale = ({ observation, depth }: Mark) => observation.kind === 'line' || depth < DEEPEST_SPECK;

function isPieceOf({ sheet }: DotGrid, { path, sign }: Ridge, mark: Observation): boolean {
  const apart = path.map(({ x, y }) => Math.hypot(glassX(sheet, x) - mark.xMm, glassY(sheet, y) - mark.yMm));
  const nearest = apart.indexOf(Math.min(...apart));
  const [from, to] = [path[Math.max(0, nearest - 2)]!, path[Math.min(path.length - 1, nearest + 2)]!];
  const turn = Math.abs(Math.sin(Math.atan2(to.y - from.y, to.x - from.x) - ((mark.angleDeg ?? 0) * Math.PI) / 180));
  const aligned = mark.kind !== 'line' || turn < Math.sin((PIECE_TURN_DEG * Math.PI) / 180);
  const alike = mark.polarity === (sign < 0 ? 'dark' : 'bright') && mark.widthMm < WIDEST_PIECE_MM;
  return alike && aligned && apart[nearest]! < PIECE_REACH_MM + SAG_SHARE * mark.lengthMm;
}

/** Glow and a slip of the map leave traces along the edges of driven dots, up to this far beyond them. */
const EDGE_REACH_MM = 0.5;
const ALONG_THE_GRID = 0.15;

function followsTheDots({ sheet, across, down }: DotGrid, { view, path }: Ridge): boolean {
  const [first, last] = [path[0]!, path.at(-1)!];
  const [wide, tall] = [Math.abs(last.x - first.x), Math.abs(last.y - first.y)];
  const amongDots = ({ x, y }: Point) =>
    Math.max(across.clearance[Math.round(x)] ?? Infinity, down.clearance[Math.round(y)] ?? Infinity) * sheet.stepMm <
    EDGE_REACH_MM;
  return (
    view.pattern !== 'unpowered' && Math.min(wide, tall) < ALONG_THE_GRID * Math.max(wide, tall) && path.some(amongDots)
  );
}

/** Enters each ridge that the blobs missed, or showed only in pieces, as one line in their stead. */
export function addScratches(ledger: Ledger, grid: DotGrid, ridges: readonly Ridge[]): void {
  const { sheet } = grid;
  for (const ridge of ridges) {
    const { view, sign, path } = ridge;
    const pieces = ledger.marks.filter((mark) => isPale(mark) && isPieceOf(grid, ridge, mark.observation));
    const claimed = path.filter(({ x, y }) => ledger.holds(x, y)).length;
    const held = Math.max(0, ...pieces.map(({ observation }) => observation.lengthMm)) / sheet.stepMm / lengthOf(path);
    if (pieces.length < 2 ? Math.max(held, claimed / path.length) > WHOLE_SHARE : held > 1) continue;
    if (followsTheDots(grid, ridge)) continue;
    const seenWidth = SEEN_WIDTH_MM / sheet.stepMm;
    const found = regionAlong(grid, view, markResponse(sign), path, seenWidth);
    if (!found || !ledger.hasRoom()) continue;
    const line = fitLine(found.region, found.path, seenWidth, {
      sigma: sigmaOf(view.shape),
      bright: sign > 0,
      pale: true,
    });
    const observation: Observation = { ...observe(grid, 'line', line, view), polarity: sign < 0 ? 'dark' : 'bright' };
    const candidate = candidateOf(grid, view, {
      samples: onSheet(grid, found.region),
      box: found.region.patch.box,
      sign,
    });
    const described = { observations: [observation], region: found.region };
    const thinnestMm = showsDots(view.pattern) ? THINNEST_AMONG_DOTS_MM : 0;
    if (pieces.length === 0 && (observation.widthMm > WIDEST_PIECE_MM || observation.widthMm < thinnestMm)) continue;
    if (pieces.length > 0 || found.region.peak > FAINTEST_SHARE) ledger.addMark(candidate, described, pieces);
    else if (observation.lengthMm > SHORTEST_FAINT_MM) ledger.addTrace(candidate, described);
  }
}
