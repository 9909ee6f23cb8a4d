import type { Region } from '../measure/region.ts';
import type { DotGrid } from '../model/dot-grid.ts';

/** Claims are kept in cells of this many samples, and reach one cell further, which covers blur and halos. */
const CELL = 3;
/** A faulty dot takes its shadow and glow with it. */
const DOT_SPILL_MM = 0.1;
/** The same mark, outlined in another view, overlaps its first outline by more than this. */
const HELD_SHARE = 0.6;

/** The parts of the sheet that a finding already accounts for. */
export class Claims {
  readonly #grid: DotGrid;
  readonly #columns: number;
  readonly #cells: Uint8Array;

  constructor(grid: DotGrid) {
    this.#grid = grid;
    this.#columns = Math.ceil(grid.sheet.width / CELL) + 2;
    this.#cells = new Uint8Array(this.#columns * (Math.ceil(grid.sheet.height / CELL) + 2));
  }

  claimRegion({ patch, reach }: Region): void {
    for (const at of reach)
      this.#claim(patch.box.left + (at % patch.width), patch.box.top + Math.floor(at / patch.width));
  }

  claimDot(dot: number): void {
    const { across, down } = this.#grid;
    const [centreX, centreY] = [across.centres[dot % across.count]!, down.centres[Math.floor(dot / across.count)]!];
    const spill = DOT_SPILL_MM / this.#grid.sheet.stepMm;
    for (let y = centreY - down.size / 2 - spill; y <= centreY + down.size / 2 + spill; y += CELL) {
      for (let x = centreX - across.size / 2 - spill; x <= centreX + across.size / 2 + spill; x += CELL)
        this.#claim(x, y);
    }
  }

  /** Whether most of a region is explained already. */
  holdsRegion({ patch, samples }: Region): boolean {
    const held = samples.filter(
      (at) => this.#cells[this.#cell(patch.box.left + (at % patch.width), patch.box.top + at / patch.width)],
    );
    return held.length > HELD_SHARE * samples.length;
  }

  holds(x: number, y: number): boolean {
    return this.#cells[this.#cell(x, y)] === 1;
  }

  holdsDot(dot: number): boolean {
    const { across, down } = this.#grid;
    return this.holds(across.centres[dot % across.count]!, down.centres[Math.floor(dot / across.count)]!);
  }

  /** Those of the sheet's samples that are still unexplained. */
  free(samples: readonly number[]): number[] {
    const { width } = this.#grid.sheet;
    return samples.filter((at) => !this.#cells[this.#cell(at % width, at / width)]);
  }

  #cell(x: number, y: number): number {
    return (Math.floor(y / CELL) + 1) * this.#columns + Math.floor(x / CELL) + 1;
  }

  #claim(x: number, y: number): void {
    const cell = this.#cell(x, y);
    for (let row = cell - this.#columns; row <= cell + this.#columns; row += this.#columns) {
      this.#cells[row - 1] = this.#cells[row] = this.#cells[row + 1] = 1;
    }
  }
}
