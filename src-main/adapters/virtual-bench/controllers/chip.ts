import type { SocketPins } from '../board/socket.ts';
import type { Refuse } from './refusal.ts';
import type { Scan } from './scan.ts';

export interface DataLines {
  driven: number;
  data: number;
}

export const RELEASED: DataLines = { driven: 0, data: 0 };

/** Faults of the module itself. They may be set and taken back at any time. */
export interface ControllerFaults {
  stuckLine?: { line: number; level: 0 | 1 };
  /** Low wins. */
  shortedLines?: [number, number];
  busyForEver?: boolean;
  /** The controller never starts. */
  dead?: boolean;
  /** Across the supply. */
  shorted?: boolean;
}

/** What a chip is given as its supply rises. */
export interface PowerOn {
  supplyV: number;
  atNs: number;
  refuse: Refuse;
  faults: ControllerFaults;
}

/** A controller, for as long as it has power. */
export interface Chip {
  update(pins: SocketPins, atNs: number): void;
  output(atNs: number): DataLines;
  scan(): Scan;
  /** The supply is falling. */
  switchOff?(atNs: number): void;
}
