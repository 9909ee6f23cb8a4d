import { ADCMuxInputType } from 'avr8js';
import type { Chip } from './chip.ts';
import type { BoardOptions, SocketModule, SocketPins } from './socket.ts';

// Data addresses and bits by their names in the ATmega328P datasheet.
const [PINB, DDRB, PORTB, DDRC, PORTC, PIND, DDRD, PORTD] = [0x23, 0x24, 0x25, 0x27, 0x28, 0x29, 0x2a, 0x2b];
const [TCCR1A, TCCR1B, OCR1BL, OCR1BH] = [0x80, 0x81, 0x8a, 0x8b];
const COM1B1 = 0x20;
const FAST_PWM_10_BIT = { a: 0x03, b: 0x09 };
const ON_PORT_B = { contrast: 0x04, power: 0x08, reset: 0x10, backlight: 0x20 };
const ON_PORT_C = { registerSelect: 0x01, readWrite: 0x02, enable: 0x04, chipSelect: 0x08, current: 0x20 };
const ADAPTER_CHANNEL = 4;

const BOARD_V = 5;
/** A 10 ohm shunt and a gain of 20. */
const SENSOR_V_PER_MA = 0.2;
const MAX_VIOLATIONS = 20;
const IN_RESET = new Uint8Array(0x100);

const dataLines = (portD: number, portB: number) => ((portD >> 2) | (portB << 6)) & 0xff;

/** Timer 1 is not run, which would take an event every cycle: its registers give the filter's mean output. */
function contrastV(io: Uint8Array): number {
  if (!(io[DDRB]! & ON_PORT_B.contrast)) return 0;
  if (!(io[TCCR1A]! & COM1B1)) return io[PORTB]! & ON_PORT_B.contrast ? BOARD_V : 0;
  if (io[TCCR1A] !== (COM1B1 | FAST_PWM_10_BIT.a) || io[TCCR1B] !== FAST_PWM_10_BIT.b) return 0;
  return (BOARD_V * (((io[OCR1BH]! << 8) | io[OCR1BL]!) + 1)) / 1024;
}

/** The circuit between the chip's pins and the socket: switches, sensors, filter and pull resistors. */
export class Adapter {
  readonly violations: string[] = [];
  readonly stuck = new Map<number, 0 | 1>();
  /** Each is the mask of two joined data lines. */
  readonly shorts: number[] = [];
  pins: SocketPins;
  private io: Uint8Array = IN_RESET;
  private module: SocketModule | undefined;
  private readonly options: BoardOptions;
  private readonly nowNs: () => number;

  constructor(options: BoardOptions, nowNs: () => number) {
    this.options = options;
    this.nowNs = nowNs;
    this.pins = this.readPins();
  }

  plug(module: SocketModule | undefined): void {
    this.module = module;
    module?.update(this.pins, this.nowNs());
  }

  /** With no chip running, every pin floats. */
  attach(chip: Chip | undefined): void {
    this.io = chip?.cpu.data ?? IN_RESET;
    this.refresh();
    if (!chip) return;
    const { cpu, adc } = chip;
    for (const address of [DDRB, PORTB, DDRC, PORTC, DDRD, PORTD, TCCR1A, TCCR1B, OCR1BL]) {
      cpu.writeHooks[address] = (value) => {
        if (cpu.data[address] === value && address !== OCR1BL) return true;
        cpu.data[address] = value;
        this.refresh();
        return true;
      };
    }
    cpu.readHooks[PIND] = () => (this.sample() << 2) & 0xff;
    cpu.readHooks[PINB] = () => this.sample() >> 6;
    const convert = adc.onADCRead;
    adc.onADCRead = (input) => {
      if (input.type === ADCMuxInputType.SingleEnded) adc.channelValues[input.channel] = this.analogV(input.channel);
      convert(input);
    };
  }

  private analogV(channel: number): number {
    if (channel === ADAPTER_CHANNEL) return this.options.adapterV;
    if (this.options.currentSensor === false) return this.io[PORTC]! & ON_PORT_C.current ? BOARD_V : 0;
    return this.pins.supplyV > 0 ? (this.module?.currentMa(this.nowNs()) ?? 0) * SENSOR_V_PER_MA : 0;
  }

  private withWireFaults(levels: number): number {
    for (const pair of this.shorts) if ((levels & pair) !== pair) levels &= ~pair;
    for (const [line, level] of this.stuck) levels = (levels & ~(1 << line)) | (level << line);
    return levels;
  }

  private readPins(): SocketPins {
    const { io } = this;
    const [highB, highC] = [io[DDRB]! & io[PORTB]!, io[DDRC]! & io[PORTC]!];
    const supplyV = highB & ON_PORT_B.power ? this.options.adapterV : 0;
    const dataDriven = dataLines(io[DDRD]!, io[DDRB]!);
    const pulledUp = supplyV > 0 ? ~dataDriven & 0xff : 0;
    return {
      supplyV,
      contrastV: contrastV(io),
      backlight: (highB & ON_PORT_B.backlight) !== 0,
      data: this.withWireFaults((dataLines(io[PORTD]!, io[PORTB]!) & dataDriven) | pulledUp),
      dataDriven,
      registerSelect: (highC & ON_PORT_C.registerSelect) !== 0,
      readWrite: (highC & ON_PORT_C.readWrite) !== 0,
      enable: (highC & ON_PORT_C.enable) !== 0,
      chipSelect: io[DDRC]! & ON_PORT_C.chipSelect ? (highC & ON_PORT_C.chipSelect) !== 0 : supplyV > 0,
      reset: (highB & ON_PORT_B.reset) !== 0,
    };
  }

  private refresh(): void {
    const { io } = this;
    this.pins = this.readPins();
    if (this.pins.supplyV === 0) {
      // A port bit that is set feeds the module whether it drives the pin or only pulls it up.
      const fed = dataLines(io[PORTD]!, io[PORTB]!) | (io[PORTC]! & 0x0f) | (io[PORTB]! & ON_PORT_B.reset);
      if (fed !== 0 || this.pins.contrastV > 0) this.refuse('a signal went into an unpowered socket');
    }
    this.module?.update(this.pins, this.nowNs());
  }

  private sample(): number {
    const { driven, data } = this.module?.output(this.nowNs()) ?? { driven: 0, data: 0 };
    if (driven & this.pins.dataDriven) this.refuse('the bridge and the module drove a data line at once');
    return this.withWireFaults((this.pins.data & ~driven) | (data & driven));
  }

  private refuse(what: string): void {
    if (this.violations.length < MAX_VIOLATIONS) this.violations.push(`${what} at ${this.nowNs() / 1e6} ms`);
  }
}
