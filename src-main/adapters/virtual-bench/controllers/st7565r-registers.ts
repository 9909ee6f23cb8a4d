// Sitronix ST7565R v1.5, "Commands", "The Power Supply Circuits" and "Reset Circuit". Time and pins are elsewhere.
import { hex, powerOnRam, type Refuse } from './refusal.ts';

export const RAM_COLUMNS = 132;
const PAGES = 9;
const ICON_PAGE = 8;
const VREG_V = 2.1;
const BOOSTER_MULTIPLES = [4, 5, undefined, 6];
export const ALL_POWER_CIRCUITS = 0b111;

export class St7565rRegisters {
  readonly ram = powerOnRam(PAGES * RAM_COLUMNS);
  displayOn = false;
  adcReverse = false;
  comReverse = false;
  inverse = false;
  allPoints = false;
  /** Unset until a command has chosen it, so that start-up can tell. */
  bias?: 7 | 9;
  ratio?: number;
  volume?: number;
  /** Booster, regulator and follower, from the high bit down. */
  powerCircuits = 0;
  /** The most that the booster is set to multiply by. */
  boosterSetting = 4;
  startLine = 0;
  private page = 0;
  private column = 0;
  /** Where read-modify-write began. */
  private savedColumn?: number;
  /** Reads come through this latch, one behind: hence the dummy read. */
  private busHolder = 0;
  private secondByte?: (byte: number) => void;
  private readonly refuse: Refuse;

  constructor(refuse: Refuse) {
    this.refuse = refuse;
  }

  get regulatedV(): number {
    return (3 + 0.5 * (this.ratio ?? 0)) * (1 - (63 - (this.volume ?? 0x20)) / 162) * VREG_V;
  }

  get powerSave(): boolean {
    return this.allPoints && !this.displayOn;
  }

  get awaitsSecondByte(): boolean {
    return this.secondByte !== undefined;
  }

  /** D6 as this datasheet gives it; the ST7565S sheet has it the other way round. */
  get status(): number {
    return (this.adcReverse ? 0x40 : 0) | (this.displayOn ? 0 : 0x20);
  }

  get output(): number {
    return this.busHolder;
  }

  /** The /RES pin. RAM keeps what it holds. */
  reset(): void {
    this.softReset();
    this.displayOn = this.adcReverse = this.inverse = this.allPoints = false;
    this.bias = this.secondByte = undefined;
    [this.powerCircuits, this.boosterSetting] = [0, 4];
  }

  command(byte: number): void {
    const second = this.secondByte;
    this.secondByte = undefined;
    if (second) second(byte);
    else if (byte < 0x10) this.column = (this.column & 0xf0) | byte;
    else if (byte < 0x20) this.column = ((byte & 0x0f) << 4) | (this.column & 0x0f);
    else if (byte < 0x28) this.ratio = byte & 7;
    else if (byte < 0x30) this.powerCircuits = byte & 7;
    else if (byte >> 6 === 1) this.startLine = byte & 0x3f;
    else if (byte >= 0xb0 && byte < 0xb0 + PAGES) this.page = byte & 0x0f;
    else if (byte >> 4 === 0xc) this.comReverse = !!(byte & 0x08);
    else if (byte >> 4 === 0xa) this.setSwitch(byte);
    else this.otherCommand(byte);
  }

  write(byte: number): void {
    if (this.secondByte) {
      this.refuse('command', 'Display data came in place of a second command byte');
      return;
    }
    if (this.column >= RAM_COLUMNS) {
      this.refuse('command', `RAM has no column ${this.column}`);
      return;
    }
    this.busHolder = byte;
    this.ram[this.page * RAM_COLUMNS + this.column] = this.page === ICON_PAGE ? byte & 1 : byte;
    this.advance();
  }

  endRead(): void {
    this.busHolder = this.ram[this.page * RAM_COLUMNS + this.column] ?? 0;
    if (this.savedColumn === undefined) this.advance();
  }

  private advance(): void {
    if (this.column < RAM_COLUMNS - 1) this.column++;
  }

  private softReset(): void {
    this.startLine = this.page = this.column = 0;
    this.comReverse = false;
    this.ratio = this.volume = this.savedColumn = undefined;
  }

  private setSwitch(byte: number): void {
    const set = !!(byte & 1);
    const pair = byte & 0xfe;
    if (pair === 0xa0) this.adcReverse = set;
    else if (pair === 0xa2) this.bias = set ? 7 : 9;
    else if (pair === 0xa4) this.allPoints = set;
    else if (pair === 0xa6) this.inverse = set;
    else if (pair === 0xae) this.displayOn = set;
    // No glass here has the static indicator, so its mode is dropped.
    else if (byte === 0xad) this.secondByte = () => undefined;
    else if (byte !== 0xac) this.refuse('command', `${hex(byte)} is not a command`);
  }

  private otherCommand(byte: number): void {
    if (byte === 0x81) this.secondByte = (volume) => (this.volume = volume & 0x3f);
    else if (byte === 0xf8) this.secondByte = (setting) => this.setBooster(setting);
    else if (byte === 0xe0) this.savedColumn = this.column;
    else if (byte === 0xee) [this.column, this.savedColumn] = [this.savedColumn ?? this.column, undefined];
    else if (byte === 0xe2) this.softReset();
    else if (byte >= 0xf0) this.refuse('command', `${hex(byte)} is a factory test command`);
    else if (byte !== 0xe3) this.refuse('command', `${hex(byte)} is not a command`);
  }

  private setBooster(setting: number): void {
    const multiple = BOOSTER_MULTIPLES[setting & 3];
    if (multiple) this.boosterSetting = multiple;
    else this.refuse('command', `${hex(setting)} is not a booster ratio`);
  }
}
