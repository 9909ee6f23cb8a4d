// Hitachi HD44780U, "Instructions" and "Instruction Description". Time and pins are elsewhere.
import { hex, powerOnRam, type Refuse } from './refusal.ts';

const SPACE = 0x20;
const SECOND_LINE = 0x40;
const CGRAM_BYTES = 64;

export class Hd44780Registers {
  readonly ddram = powerOnRam(128);
  readonly cgram = powerOnRam(CGRAM_BYTES);
  /** The address counter. */
  ac = 0;
  inCgram = false;
  eightBit = true;
  twoLines = false;
  tallFont = false;
  displayOn = false;
  cursorOn = false;
  blinkOn = false;
  /** Places that the view has moved to the left. */
  shift = 0;
  private step = 1;
  private shiftOnWrite = false;
  /** The data register: an address set, a cursor move or a read loads it, but a write leaves its own byte there. */
  private dr = 0;
  private afterFunctionSet = false;
  private readonly refuse: Refuse;

  constructor(refuse: Refuse) {
    this.refuse = refuse;
  }

  get lineLength(): number {
    return this.twoLines ? 40 : 80;
  }

  instruct(byte: number): void {
    const isFunctionSet = byte >> 5 === 1;
    if (byte & 0x80) this.setDdramAddress(byte & 0x7f);
    else if (byte & 0x40) this.point(byte & 0x3f, true);
    else if (isFunctionSet) this.functionSet(byte);
    else if (byte & 0x10) this.move(byte);
    else if (byte & 0x08) [this.displayOn, this.cursorOn, this.blinkOn] = [!!(byte & 4), !!(byte & 2), !!(byte & 1)];
    else if (byte & 0x04) [this.step, this.shiftOnWrite] = [byte & 2 ? 1 : -1, !!(byte & 1)];
    else if (byte & 0x03) this.home(byte === 0x01);
    this.afterFunctionSet = isFunctionSet;
  }

  write(byte: number): void {
    this.ram[this.ac] = this.dr = byte;
    this.advance(this.step);
    if (this.shiftOnWrite && !this.inCgram) this.shift += this.step;
  }

  /** What a data read puts on the bus. */
  get output(): number {
    return this.dr;
  }

  endRead(): void {
    this.advance(this.step);
    this.dr = this.ram[this.ac]!;
  }

  private get ram(): Uint8Array {
    return this.inCgram ? this.cgram : this.ddram;
  }

  private point(address: number, inCgram: boolean): void {
    [this.ac, this.inCgram] = [address, inCgram];
    this.dr = this.ram[address]!;
  }

  private setDdramAddress(address: number): void {
    if ((this.twoLines ? address % SECOND_LINE : address) < this.lineLength) this.point(address, false);
    else this.refuse('command', `DDRAM has no address ${hex(address)} in ${this.twoLines ? 2 : 1}-line mode`);
  }

  /** N and F are taken only in the run of function sets that starts the chip. */
  private functionSet(byte: number): void {
    this.eightBit = !!(byte & 0x10);
    if (!this.afterFunctionSet) return;
    this.twoLines = !!(byte & 0x08);
    this.tallFont = !this.twoLines && !!(byte & 0x04);
  }

  private move(byte: number): void {
    const right = byte & 0x04 ? 1 : -1;
    if (byte & 0x08) this.shift -= right;
    else {
      this.advance(right);
      if (!this.inCgram) this.dr = this.ram[this.ac]!;
    }
  }

  private home(clear: boolean): void {
    [this.ac, this.inCgram, this.shift] = [0, false, 0];
    if (!clear) return;
    this.ddram.fill(SPACE);
    this.step = 1;
  }

  private advance(step: number): void {
    if (this.inCgram) this.ac = (this.ac + step + CGRAM_BYTES) % CGRAM_BYTES;
    else if (!this.twoLines) this.ac = (this.ac + step + 80) % 80;
    else {
      const place = ((this.ac >= SECOND_LINE ? this.ac - SECOND_LINE + 40 : this.ac) + step + 80) % 80;
      this.ac = place < 40 ? place : place - 40 + SECOND_LINE;
    }
  }
}
