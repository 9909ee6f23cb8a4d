import type { St7565rController } from '../../../../src-shared/catalog/controller.ts';
import { lasted, type BusTarget } from './parallel-port.ts';
import type { Refuse } from './refusal.ts';

export interface SerialLines {
  selected: boolean;
  clock: boolean;
  bit: boolean;
  toRam: boolean;
}

type Timing = St7565rController['spiTimingNs'];

/** 4-line SPI: high bit first, on the rising edge, with A0 sampled on the eighth. It cannot be read. */
export class SerialPort {
  private lines: SerialLines = { selected: false, clock: true, bit: true, toRam: false };
  private readonly lastNs = { select: -Infinity, rise: -Infinity, fall: -Infinity, bit: -Infinity, address: -Infinity };
  private byte = 0;
  private bits = 0;
  private sound = true;
  private readonly timing: Timing;
  private readonly refuse: Refuse;
  private readonly target: Pick<BusTarget, 'write'>;

  constructor(timing: Timing, refuse: Refuse, target: Pick<BusTarget, 'write'>) {
    this.timing = timing;
    this.refuse = refuse;
    this.target = target;
  }

  update(lines: SerialLines, atNs: number): void {
    const { lines: before, lastNs, timing, refuse } = this;
    this.lines = lines;
    if (lines.selected !== before.selected) {
      if (before.selected) lasted(refuse, 'Chip select hold', atNs - lastNs.rise, timing.selectHold);
      [lastNs.select, this.bits, this.sound] = [atNs, 0, true];
    }
    if (lines.bit !== before.bit) {
      lasted(refuse, 'Data hold', atNs - lastNs.rise, timing.dataHold);
      lastNs.bit = atNs;
    }
    if (lines.toRam !== before.toRam) {
      lasted(refuse, 'Address hold', atNs - lastNs.rise, timing.addressHold);
      lastNs.address = atNs;
    }
    if (!lines.selected || lines.clock === before.clock) return;
    if (lines.clock) {
      this.shiftIn(lines, atNs);
      return;
    }
    this.sound &&= lasted(refuse, 'Clock high', atNs - lastNs.rise, timing.clockHigh);
    lastNs.fall = atNs;
  }

  private shiftIn({ bit, toRam }: SerialLines, atNs: number): void {
    const { lastNs, timing, refuse } = this;
    this.sound &&=
      lasted(refuse, 'Chip select set-up', atNs - lastNs.select, timing.selectSetup) &&
      lasted(refuse, 'The clock period', atNs - lastNs.rise, timing.clockPeriod) &&
      lasted(refuse, 'Clock low', atNs - lastNs.fall, timing.clockLow) &&
      lasted(refuse, 'Data set-up', atNs - lastNs.bit, timing.dataSetup);
    lastNs.rise = atNs;
    this.byte = ((this.byte << 1) | Number(bit)) & 0xff;
    if (++this.bits < 8) return;
    if (this.sound && lasted(refuse, 'Address set-up', atNs - lastNs.address, timing.addressSetup)) {
      this.target.write(toRam, this.byte);
    }
    [this.bits, this.sound] = [0, true];
  }
}
