// Hitachi HD44780U, "Initializing by Instruction", "Interfacing to the MPU" and the execution times of table 6.
import type { Hd44780Controller } from '../../../../src-shared/catalog/controller.ts';
import type { Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { SocketPins } from '../board/socket.ts';
import { RELEASED, type Chip, type DataLines, type PowerOn } from './chip.ts';
import { Hd44780Registers } from './hd44780-registers.ts';
import { scanCharacters } from './hd44780-scan.ts';
import { ParallelPort } from './parallel-port.ts';
import { hex, MS, US } from './refusal.ts';
import type { Scan } from './scan.ts';

const BUSY_FLAG = 0x80;
/** After the first and the second of the three function sets that wake the chip. */
const WAKE_WAITS_NS = [4.1 * MS, 100 * US];
const WAKE_STEPS = 3;
/** tADD: the address counter moves this many oscillator periods after the busy flag clears. */
const ADDRESS_LAG_PERIODS = 1.5;

/** It runs at the slowest oscillator that the datasheet allows. */
export class Hd44780 implements Chip {
  private readonly registers: Hd44780Registers;
  private readonly port: ParallelPort;
  private readonly wiring: Hd44780Controller;
  private readonly geometry: Geometry;
  private readonly power: PowerOn;
  private nowNs: number;
  private busyUntilNs: number;
  private wakeStepsDone = 0;
  private started = false;
  private addressBefore = 0;
  /** On the 4-bit bus, whether the next strobe is the second of a pair. Reads and writes share it. */
  private secondNibble = false;
  private highNibble = 0;
  /** Nothing when the read was refused. */
  private beingRead?: number;
  private contrastV = 0;

  constructor(wiring: Hd44780Controller, geometry: Geometry, power: PowerOn) {
    this.wiring = wiring;
    this.geometry = geometry;
    this.power = power;
    this.nowNs = power.atNs;
    this.busyUntilNs = power.atNs + (power.supplyV >= 4.5 ? 15 : 40) * MS;
    this.registers = new Hd44780Registers(power.refuse);
    this.port = new ParallelPort(wiring.timingNs, power.refuse, {
      write: (toRam, lines) => this.write(toRam, lines),
      beginRead: (toRam) => this.beginRead(toRam),
      endRead: (toRam) => this.endRead(toRam),
    });
  }

  update({ enable, readWrite, registerSelect, data, dataDriven, contrastV }: SocketPins, atNs: number): void {
    this.nowNs = atNs;
    this.contrastV = contrastV;
    const address = Number(registerSelect) + 2 * Number(readWrite);
    this.port.update({ strobe: enable, reading: readWrite, address, toRam: registerSelect, data }, atNs);
    if (this.port.reading && dataDriven & this.dataLines)
      this.power.refuse('timing', 'Both sides drove the data lines');
  }

  output(atNs: number): DataLines {
    if (this.beingRead === undefined || !this.port.dataValid(atNs)) return RELEASED;
    return { driven: this.dataLines, data: (this.beingRead << (this.secondNibble ? 4 : 0)) & this.dataLines };
  }

  scan(): Scan {
    const dots = scanCharacters(this.registers, this.wiring, this.geometry);
    return { dots, driveV: Math.max(0, this.power.supplyV - this.contrastV) };
  }

  private get dataLines(): number {
    return this.registers.eightBit ? 0xff : 0xf0;
  }

  private get busy(): boolean {
    return this.nowNs < this.busyUntilNs || this.power.faults.busyForEver === true;
  }

  private refuseBusy(what: string): void {
    if (this.power.faults.busyForEver) return;
    const earlyUs = Math.ceil((this.busyUntilNs - this.nowNs) / US);
    this.power.refuse(this.started ? 'busy' : 'start-up', `${what} came ${earlyUs} us before the chip was ready`);
  }

  private execute(kind: keyof Hd44780Controller['executionUs']): void {
    const { executionUs, oscillatorKhz } = this.wiring;
    this.busyUntilNs = this.nowNs + (executionUs[kind] * US * oscillatorKhz.typical) / oscillatorKhz.min;
    this.addressBefore = this.registers.ac;
  }

  private write(toRam: boolean, lines: number): void {
    if (this.busy) {
      this.refuseBusy('A write');
      return;
    }
    if (this.registers.eightBit) {
      this.take(toRam, lines);
      return;
    }
    if (this.secondNibble) this.take(toRam, this.highNibble | (lines >> 4));
    else this.highNibble = lines & 0xf0;
    this.secondNibble = !this.secondNibble;
  }

  private take(toRam: boolean, byte: number): void {
    if (!this.started && (toRam || byte >> 5 !== 1 || (this.wakeStepsDone < WAKE_STEPS && !(byte & 0x10)))) {
      // From here on it acts as a chip whose own reset happened to work, so that a stuck line can still be read.
      this.started = true;
      this.power.refuse('start-up', `${hex(byte)} came before three wake-up steps and the function set`);
      return;
    }
    this.execute(toRam ? 'data' : byte === 0x01 ? 'clear' : byte >> 1 === 1 ? 'home' : 'instruction');
    if (!this.started) this.stepStartUp(byte);
    if (toRam) this.registers.write(byte);
    else this.registers.instruct(byte);
  }

  private stepStartUp(functionSet: number): void {
    const waitNs = WAKE_WAITS_NS[this.wakeStepsDone];
    if (waitNs) this.busyUntilNs = this.nowNs + waitNs;
    if (this.wakeStepsDone < WAKE_STEPS) this.wakeStepsDone++;
    // The lone nibble that narrows the bus cannot carry N and F, so the true function set is still to come.
    else this.started = !this.registers.eightBit || !!(functionSet & 0x10);
  }

  private beginRead(toRam: boolean): void {
    if (this.secondNibble) return;
    this.beingRead = undefined;
    if (!this.started && !this.power.faults.busyForEver) {
      this.power.refuse('start-up', 'The chip was read before its function set');
    } else if (!toRam) {
      const lagNs = (ADDRESS_LAG_PERIODS * MS) / this.wiring.oscillatorKhz.min;
      const address = this.nowNs < this.busyUntilNs + lagNs ? this.addressBefore : this.registers.ac;
      this.beingRead = (this.busy ? BUSY_FLAG : 0) | address;
    } else if (this.busy) this.refuseBusy('A data read');
    else this.beingRead = this.registers.output;
  }

  private endRead(toRam: boolean): void {
    this.secondNibble = !this.registers.eightBit && !this.secondNibble;
    if (this.secondNibble || !toRam || this.beingRead === undefined) return;
    this.execute('data');
    this.registers.endRead();
  }
}
