import type { Controller } from '../../../../src-shared/catalog/controller.ts';
import type { Refuse } from './refusal.ts';

/** The pins of either parallel bus, by meaning. */
export interface BusLines {
  strobe: boolean;
  reading: boolean;
  /** The pins that must be steady round a strobe, as one number. */
  address: number;
  toRam: boolean;
  data: number;
}

export interface BusTarget {
  write(toRam: boolean, byte: number): void;
  beginRead(toRam: boolean): void;
  endRead(toRam: boolean): void;
}

export function lasted(refuse: Refuse, what: string, tookNs: number, leastNs = 0): boolean {
  if (tookNs < leastNs) refuse('timing', `${what} was ${Math.round(tookNs)} ns, but must be ${leastNs} ns or more`);
  return tookNs >= leastNs;
}

/** Turns edges into reads and writes, and drops any cycle that breaks the timing diagram. */
export class ParallelPort {
  private lines: BusLines = { strobe: false, reading: false, address: 0, toRam: false, data: 0 };
  private readonly lastNs = { begin: -Infinity, end: -Infinity, latch: -Infinity, address: -Infinity, data: -Infinity };
  private sound = false;
  private readonly timing: Controller['timingNs'];
  private readonly refuse: Refuse;
  private readonly target: BusTarget;

  constructor(timing: Controller['timingNs'], refuse: Refuse, target: BusTarget) {
    this.timing = timing;
    this.refuse = refuse;
    this.target = target;
  }

  get reading(): boolean {
    return this.lines.strobe && this.lines.reading && this.sound;
  }

  /** Whether read data can be sampled now. */
  dataValid(atNs: number): boolean {
    return (
      this.reading && lasted(this.refuse, 'The wait for read data', atNs - this.lastNs.begin, this.timing.readAccess)
    );
  }

  update(lines: BusLines, atNs: number): void {
    const { lines: before, lastNs, timing, refuse } = this;
    this.lines = lines;
    if (before.strobe && !lines.strobe) this.endCycle(before, atNs);
    if (lines.address !== before.address) {
      if (before.strobe && lines.strobe) {
        refuse('timing', 'The address changed during the strobe');
        this.sound = false;
      }
      lasted(refuse, 'Address hold', atNs - lastNs.end, timing.addressHold);
      lastNs.address = atNs;
    }
    if (lines.data !== before.data) {
      lasted(refuse, 'Data hold', atNs - lastNs.latch, timing.dataHold);
      lastNs.data = atNs;
    }
    if (lines.strobe && !before.strobe) this.beginCycle(lines, atNs);
  }

  private beginCycle({ reading, toRam }: BusLines, atNs: number): void {
    const { lastNs, timing, refuse } = this;
    this.sound =
      lasted(refuse, 'Address set-up', atNs - lastNs.address, timing.addressSetup) &&
      lasted(refuse, 'The bus cycle', atNs - lastNs.begin, timing.cycle) &&
      lasted(refuse, 'The pause between strobes', atNs - lastNs.end, timing.strobeIdle);
    lastNs.begin = atNs;
    if (this.sound && reading) this.target.beginRead(toRam);
  }

  private endCycle({ reading, toRam, data }: BusLines, atNs: number): void {
    const { lastNs, timing, refuse } = this;
    lastNs.end = atNs;
    if (!this.sound || !lasted(refuse, 'The strobe', atNs - lastNs.begin, timing.strobeActive)) return;
    if (reading) {
      this.target.endRead(toRam);
      return;
    }
    lastNs.latch = atNs;
    if (lasted(refuse, 'Data set-up', atNs - lastNs.data, timing.dataSetup)) this.target.write(toRam, data);
  }
}
