import type { Unit } from '../../../src-shared/lot/unit.ts';
import type { WorkingSample } from '../../../src-shared/lot/working-sample.ts';
import { english, msg } from '../../../src-shared/messages/index.ts';
import { openVirtualBench, type VirtualBenchOptions } from '../../adapters/virtual-bench/virtual-bench.ts';
import { closeBench } from '../../ports/bench.ts';
import type { Station } from '../../station/station.ts';
import { printNote } from '../terminal/print-result.ts';

/** So many in a row are down to the bench, and more units would not help. */
const MOST_RETAKES_IN_A_ROW = 3;

/** Fills the sample with the virtual lot's units in order, passing over those on record. */
export async function runVirtualLot(
  options: VirtualBenchOptions,
  station: Station,
  { lot, module, size, units, retakes }: WorkingSample,
  onUnit: (unit: Unit) => void,
): Promise<void> {
  if (units.length > 0) printNote(english(msg('captureRun.known', { count: units.length })));
  let needed = size - units.length;
  if (needed <= 0) return;
  const onRecord = new Set([...units, ...retakes].map(({ serial }) => serial));
  const bench = await openVirtualBench(module, options);
  printNote(`${bench.description}. The results are simulated.`);
  try {
    for (let number = 1, retakesInARow = 0; needed > 0; number++) {
      const serial = `V${String(number).padStart(4, '0')}`;
      if (onRecord.has(serial)) continue;
      const unit = await station.bench.runUnit(lot.id, serial, bench);
      onUnit(unit);
      if (unit.position !== null) [needed, retakesInARow] = [needed - 1, 0];
      else if (++retakesInARow === MOST_RETAKES_IN_A_ROW) {
        throw new Error(`The virtual bench's pictures of ${module.part} cannot be judged: ${unit.result.reasons[0]}`);
      }
    }
  } finally {
    await closeBench(bench);
  }
}
