import { adcConfig, AVRADC, avrInstruction, AVRTimer, AVRUSART, CPU, timer0Config, usart0Config } from 'avr8js';

export const CPU_HZ = 16_000_000;
export const NS_PER_CYCLE = 1e9 / CPU_HZ;
const FLASH_BYTES = 32_768;
const SRAM_BYTES = 2048;
const SEI = 0x9478;
const SLEEP = 0x9588;

/** An ATmega328P from one reset to the next. avr8js has no sleep mode, so this adds one that skips to the next event. */
export class Chip {
  readonly cpu: CPU;
  readonly usart: AVRUSART;
  readonly adc: AVRADC;
  private readonly startNs: number;
  private asleep = false;
  private untilCycle = 0;

  constructor(image: Uint8Array, startNs: number) {
    const flash = new Uint8Array(FLASH_BYTES).fill(0xff);
    flash.set(image);
    this.startNs = startNs;
    this.cpu = new CPU(new Uint16Array(flash.buffer), SRAM_BYTES);
    this.usart = new AVRUSART(this.cpu, usart0Config, CPU_HZ);
    this.adc = new AVRADC(this.cpu, adcConfig);
    new AVRTimer(this.cpu, timer0Config);
  }

  get nowNs(): number {
    return this.startNs + this.cpu.cycles * NS_PER_CYCLE;
  }

  /** Brings the end of the current run forward. */
  stopBy(atNs: number): void {
    this.untilCycle = Math.min(this.untilCycle, Math.ceil((atNs - this.startNs) / NS_PER_CYCLE));
  }

  runUntil(atNs: number): void {
    const { cpu } = this;
    this.untilCycle = Infinity;
    this.stopBy(atNs);
    while (cpu.cycles < this.untilCycle) {
      if (this.asleep) {
        this.doze();
        continue;
      }
      const opcode = cpu.progMem[cpu.pc];
      avrInstruction(cpu);
      if (opcode === SLEEP) this.asleep = true;
      // The instruction after SEI runs before any interrupt.
      else if (opcode !== SEI) cpu.tick();
    }
  }

  private doze(): void {
    const { cpu } = this;
    const { pc } = cpu;
    if (cpu.nextInterrupt < 0) {
      const { nextClockEvent } = cpu as unknown as { nextClockEvent: { cycles: number } | null };
      cpu.cycles = Math.max(cpu.cycles, Math.min(nextClockEvent?.cycles ?? Infinity, this.untilCycle));
    } else cpu.cycles++;
    cpu.tick();
    this.asleep = cpu.pc === pc;
  }
}
