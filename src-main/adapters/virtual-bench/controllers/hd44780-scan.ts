import type { Hd44780Controller } from '../../../../src-shared/catalog/controller.ts';
import { dotColumns, dotRows, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Hd44780Registers } from './hd44780-registers.ts';
import { DOT } from './scan.ts';

const FULL_ROW = 0x1f;
/** No ROM glyph reaches the eleventh row, so 0xFF is not all-on in the tall font. */
const ROM_ROWS = 10;

/** The ROM's fonts differ from part to part and are not modelled: any other code shows a hollow box. */
function glyphRow({ cgram, tallFont }: Hd44780Registers, code: number, row: number): number {
  if (code < 0x10) return cgram[(tallFont ? ((code >> 1) & 3) * 16 : (code & 7) * 8) + row]!;
  if (code === 0x20) return 0;
  if (code === 0xff) return row < ROM_ROWS ? FULL_ROW : 0;
  return row === 0 || row === 6 ? FULL_ROW : row < 6 ? 0x11 : 0;
}

/** The DDRAM address that shows in the cell wired to `wired`, or nothing if its commons are not scanned. */
function shownAddress({ twoLines, lineLength, shift }: Hd44780Registers, wired: number): number | undefined {
  const lineStart = wired & 0x40;
  if (lineStart && !twoLines) return undefined;
  return lineStart + ((((wired - lineStart + shift) % lineLength) + lineLength) % lineLength);
}

/** The state of every dot, row by row. A blinking cursor is shown in its lit phase. */
export function scanCharacters(chip: Hd44780Registers, wiring: Hd44780Controller, geometry: Geometry): Uint8Array {
  const { cells, dotsPerCell } = geometry;
  const columns = dotColumns(geometry);
  const dots = new Uint8Array(columns * dotRows(geometry));
  const cellsPerRun = (cells.columns * cells.rows) / wiring.rowAddresses.length;
  const scannedRows = chip.tallFont ? 11 : 8;
  for (let cell = 0; cell < cells.columns * cells.rows; cell++) {
    const address = shownAddress(chip, wiring.rowAddresses[Math.floor(cell / cellsPerRun)]! + (cell % cellsPerRun));
    const atCursor = !chip.inCgram && address === chip.ac;
    const top = Math.floor(cell / cells.columns) * dotsPerCell.rows;
    for (let row = 0; row < dotsPerCell.rows; row++) {
      let bits = 0;
      if (chip.displayOn && address !== undefined && row < scannedRows) {
        const cursor = atCursor && (chip.blinkOn || (chip.cursorOn && row === scannedRows - 1));
        bits = cursor ? FULL_ROW : glyphRow(chip, chip.ddram[address]!, row);
      }
      const first = (top + row) * columns + (cell % cells.columns) * dotsPerCell.columns;
      for (let x = 0; x < dotsPerCell.columns; x++)
        dots[first + x] = bits & (0x10 >> x) ? DOT.selected : DOT.unselected;
    }
  }
  return dots;
}
