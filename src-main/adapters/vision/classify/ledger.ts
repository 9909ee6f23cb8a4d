import type { Observation } from '../../../../src-shared/panel/finding.ts';
import type { RectMm } from '../../../../src-shared/panel/geometry.ts';
import type { MarkedRegion } from '../../../../src-shared/panel/region.ts';
import { boxOf, onSheet } from '../measure/region.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { boxOnGlass } from '../model/sheet.ts';
import { showsDots, type View } from '../detect/view.ts';
import { depthOf, type Candidate } from './candidate.ts';
import { Claims } from './claims.ts';
import type { Described } from './describe.ts';
import { benchCauseOf, intrudes, showsInRawLight } from './second-look.ts';

/** Far beyond any table's allowance. Measuring more would only delay the verdict. */
const MOST_FINDINGS = 60;
const MOST_MEASUREMENTS = 150;
/** Below this a mark is a sample or two, and no table counts it. */
export const SMALLEST_MM = 0.04;
/** A trace this thin or faint is below every table's first band, and below what JPEG's ringing can mimic. */
const THINNEST_LINE_MM = 0.013;
const THINNEST_FLAW_MM = 0.035;
/** No shadow or slip of the ground's model takes this share of the light in one sharp place. */
const SOLID_SHARE = 0.55;
/** A blob this strong, as a share of the bright state, and this large must end as a finding or in a person's hands. */
const PLAIN_SHARE = 0.3;
const PLAIN_MM2 = 0.04;
/** A longer line of scattered light is no scratch from handling. */
const LONGEST_SCRATCH_MM = 15;
/** The width of the survey's cells and of its nodes. */
const CELL_MM = 1.2;
const NODE_MM = 0.25;
/** The strongest pieces of a scratch read up to twice as wide as the whole. */
const JOINED_WIDTH_SHARE = 0.5;

export interface Mark {
  observation: Observation;
  /** It stands even within a region that may be the bench's doing. */
  solid: boolean;
  /** As a share of the light around it. */
  depth: number;
}

/** Something broad, around which the ground's model slips and leaves marks no deeper than itself. */
export interface Cover {
  box: RectMm;
  depth: number;
}

/** A patch that spans the gap between two characters is found from each side. */
const isPartOf = (seen: Observation, known: Observation) =>
  seen.kind === 'contrast-variation' &&
  known.kind === seen.kind &&
  Math.hypot(seen.xMm - known.xMm, seen.yMm - known.yMm) < known.widthMm / 2;

/** A pale mark that fills a cell of the survey may be the edge of something broader. */
const isSlight = ({ lengthMm, widthMm }: Observation) => lengthMm < CELL_MM || widthMm < NODE_MM;

function isResolved({ kind, lengthMm, widthMm }: Observation): boolean {
  return (
    (lengthMm + widthMm) / 2 >= SMALLEST_MM &&
    widthMm >= (kind === 'line' ? THINNEST_LINE_MM : kind === 'spot' ? 0 : THINNEST_FLAW_MM)
  );
}

/** What the close look at a unit has found so far, and the parts of the sheet that this accounts for. */
export class Ledger {
  readonly faults: Observation[] = [];
  readonly marks: Mark[] = [];
  readonly regions: MarkedRegion[] = [];
  /** Single lines of scattered light. */
  readonly creases: MarkedRegion[] = [];
  /** Those of the regions that may be the bench's doing. */
  readonly doubts: Cover[] = [];
  readonly byFaults: Claims;
  readonly byMarks: Claims;
  /** Marks that the survey need not look at again. */
  readonly #settled: Claims;
  /** There was more than is listed. */
  capped = false;
  readonly #grid: DotGrid;
  readonly #views: readonly View[];
  readonly #unmeasured: Candidate[] = [];
  #measurements = 0;

  constructor(grid: DotGrid, views: readonly View[]) {
    this.#grid = grid;
    this.#views = views;
    this.byFaults = new Claims(grid);
    this.byMarks = new Claims(grid);
    this.#settled = new Claims(grid);
  }

  holdsDot(dot: number): boolean {
    return this.byMarks.holdsDot(dot) || this.byFaults.holdsDot(dot);
  }

  holds(x: number, y: number): boolean {
    return this.byMarks.holds(x, y) || this.byFaults.holds(x, y);
  }

  isSettled(x: number, y: number): boolean {
    return this.#settled.holds(x, y) || this.byFaults.holds(x, y);
  }

  /** Counts one more measurement. */
  hasRoom(): boolean {
    this.capped ||= this.faults.length + this.marks.length >= MOST_FINDINGS || ++this.#measurements > MOST_MEASUREMENTS;
    return !this.capped;
  }

  addFault(observation: Observation, dots: readonly number[]): void {
    if (this.faults.length < MOST_FINDINGS) this.faults.push(observation);
    else this.capped = true;
    for (const dot of dots) this.byFaults.claimDot(dot);
  }

  /** `pieces` are earlier marks that this one takes in. */
  addMark(candidate: Candidate, described: Described | undefined, pieces: readonly Mark[] = []): void {
    const grid = this.#grid;
    if (described && pieces.length === 0 && this.byMarks.holdsRegion(described.region)) return;
    const resolved = described?.observations.filter(isResolved) ?? [];
    if (resolved.length === 0) this.#unmeasured.push(candidate);
    // What the raw light does not bear out stays unclaimed, for the survey to judge.
    if (!described || (resolved[0]?.polarity && !showsInRawLight(grid, candidate, resolved[0]))) return;
    const { region } = described;
    // Joining must never lose a finding, so a piece goes only for a line that is about as wide.
    for (const piece of pieces) {
      if (resolved.some(({ widthMm }) => widthMm > JOINED_WIDTH_SHARE * piece.observation.widthMm))
        this.marks.splice(this.marks.indexOf(piece), 1);
    }
    if (resolved.length > 0 || !this.#isPlain(candidate)) this.byMarks.claimRegion(region);
    const box = boxOnGlass(grid.sheet, boxOf(region.patch, region.samples));
    const { pattern } = candidate.view;
    const depth = depthOf(grid, candidate);
    const cause = resolved[0]?.polarity && benchCauseOf(grid, this.#views, candidate, resolved[0]);
    if (cause) {
      const isLone = cause === 'film' && resolved.length === 1 && resolved[0]!.lengthMm < LONGEST_SCRATCH_MM;
      (isLone ? this.creases : this.regions).push({ cause, pattern, box });
      this.doubts.push({ box, depth });
      return;
    }
    if (resolved[0] && intrudes(grid, resolved[0], onSheet(grid, region)))
      this.regions.push({ cause: 'mark', pattern, box });
    // Among lit dots, a slip of the model at the edge of a shadow can be as deep, but is long.
    const solid =
      depth > SOLID_SHARE &&
      (!showsDots(pattern) || resolved.every(({ kind, lengthMm }) => kind !== 'line' || lengthMm < CELL_MM));
    if (solid || resolved.every(isSlight)) this.#settled.claimRegion(region);
    for (const observation of resolved) {
      if (!this.marks.some((known) => isPartOf(observation, known.observation)))
        this.marks.push({ observation, solid, depth });
    }
  }

  /** Something that is there, but too faint to hold against the unit. */
  addTrace(candidate: Candidate, { region, observations }: Described): void {
    if (!observations.every((trace) => showsInRawLight(this.#grid, candidate, trace))) return;
    const box = boxOnGlass(this.#grid.sheet, boxOf(region.patch, region.samples));
    this.regions.push({ cause: 'mark', pattern: candidate.view.pattern, box });
    this.byMarks.claimRegion(region);
  }

  addPatch(observation: Observation, dots: readonly number[]): void {
    this.marks.push({ observation, solid: false, depth: 0 });
    for (const dot of dots) this.byMarks.claimDot(dot);
  }

  /** Plain blobs that no measurement could describe, and that no later finding has taken in. */
  unmeasured(): MarkedRegion[] {
    return this.#unmeasured
      .filter(
        (candidate) => this.#isPlain(candidate) && this.byMarks.free(candidate.core).length > candidate.core.length / 2,
      )
      .map(({ view, box }) => ({ cause: 'mark', pattern: view.pattern, box: boxOnGlass(this.#grid.sheet, box) }));
  }

  #isPlain({ view, core, height }: Candidate): boolean {
    return height > PLAIN_SHARE * view.levels.bright && core.length * this.#grid.sheet.stepMm ** 2 > PLAIN_MM2;
  }
}
