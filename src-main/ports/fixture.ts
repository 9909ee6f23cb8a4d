import type { Module } from '../../src-shared/catalog/module.ts';
import type { Stored } from '../../src-shared/messages/index.ts';
import type { Pattern } from '../../src-shared/panel/patterns.ts';

/** `untested` is for a bus that cannot be read back. `fault` names the lines: "DB3 is stuck low". */
export type BusTest = { outcome: 'passed' | 'untested' } | ({ outcome: 'failed' } & Stored<'fault'>);

/**
 * Holds one module and drives it. Calls never overlap. Each ends within a deadline of its own, and throws a
 * BenchError for any fault of the bench, and for a module that is absent or stays busy.
 */
export interface Fixture {
  /** Checks the supply, switches on and starts the controller. A faulty data line is left for `testBus` to name. */
  powerUp(module: Module): Promise<void>;
  /** Writes the controller's RAM and reads it back. It may leave anything showing. */
  testBus(): Promise<BusTest>;
  /**
   * Resolves once the controller has the pattern, before the glass has followed. Patterns come in any order.
   * `unpowered` takes the drive off the glass and leaves the backlight on.
   */
  show(pattern: Pattern): Promise<void>;
  /** Without the backlight, where the module lets that be switched apart. Null without a sensor. */
  supplyCurrentMa(): Promise<number | null>;
  /** Safe at any time, and more than once. */
  powerDown(): Promise<void>;
  /** Powers down too. Never throws. */
  close(): Promise<void>;
}
