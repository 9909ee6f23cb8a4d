import type { Module } from '../../../src-shared/catalog/module.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { MAX_HALF_CYCLE_NS, type Bus } from './batch.ts';
import type { Driver } from './driver.ts';
import { hd44780Driver } from './hd44780.ts';
import { st7565rDriver } from './st7565r.ts';

export function chooseDriver(module: Module, wanted: Bus | undefined, supplyV: number): Driver {
  const { controller, part } = module;
  const buses: Bus[] = controller.buses;
  const bus = buses.find((each) => wanted === undefined || each === wanted);
  if (!bus) throw new InputError(`${part} has no ${String(wanted)} bus. Choose ${buses.join(' or ')}.`);
  const driver =
    controller.family === 'hd44780'
      ? hd44780Driver(module, controller, bus, supplyV)
      : st7565rDriver(module, controller, bus);
  if (driver.power.halfCycleNs <= MAX_HALF_CYCLE_NS) return driver;
  throw new InputError(
    `The bus of ${part} is slower than the bridge can go. Check that its timings are in nanoseconds.`,
  );
}
