import { Batch, type Bus } from './batch.ts';
import type { Driver } from './controllers/driver.ts';
import { explainEchoes, type Echo } from './line-faults.ts';
import type { Link } from './link.ts';

const ALL_LINES = [0, 1, 2, 3, 4, 5, 6, 7];
const WALKING_ZERO = ALL_LINES.map((line) => 0xff ^ (1 << line));
const TEST_BYTES = [0x00, 0xff, ...ALL_LINES.map((line) => 1 << line), ...WALKING_ZERO];

const linesOf = (bus: Bus) => ALL_LINES.slice(bus === 'spi' ? 6 : bus === 'parallel-4' ? 4 : 0);

/**
 * Pulls each data line low in turn while the controller is not listening. It finds a short or a line tied to a rail
 * before that can turn an instruction into a harmful one. An open line looks good from here.
 */
export async function probeWires(link: Link, { power, linePrefix }: Driver): Promise<string | undefined> {
  const lines = linesOf(power.bus);
  const lows = [0, ...lines.map((line) => 1 << line)];
  const levels = await link.run(lows.reduce((batch, low) => batch.probe(low), new Batch()));
  const echoes = lows.map((low, at) => ({ sent: 0xff ^ low, read: levels.readUInt8(at) }));
  const { faults, complete } = explainEchoes(echoes, lines, linePrefix);
  if (faults.length > 0) return faults.join('; ');
  return complete ? undefined : 'The data lines do not keep their levels';
}

export interface RamFault {
  fault: string;
  /** Whether it is pinned on particular lines, with the others working. */
  located: boolean;
}

/** Writes walking ones and zeros to RAM and reads them back. */
export async function testRam(link: Link, driver: Driver): Promise<RamFault | undefined> {
  const { bus } = driver.power;
  const explain = (echoes: Echo[]) => explainEchoes(echoes, linesOf(bus), driver.linePrefix);
  const heard: Echo[] = [];
  for (const roundTrip of driver.roundTrips) {
    const bytes = await link.run(TEST_BYTES.reduce((batch, value) => roundTrip(batch, value), driver.batch()));
    const echoes = TEST_BYTES.flatMap((sent, at) => {
      const read = bytes.readUInt8(2 * at + 1);
      const lowNibble = { sent: sent << 4, read: read << 4 };
      return bus === 'parallel-4' ? [{ sent, read }, lowNibble] : [{ sent, read }];
    });
    const { faults, complete } = explain(echoes);
    if (complete && faults.length > 0) return { fault: faults.join('; '), located: true };
    if (complete && heard.length === 0) return undefined;
    heard.push(...echoes);
  }
  // The instructions did not get through, so only a line that never changes can still be suspected.
  const suspects = explain(heard).faults.join('; ');
  return { fault: `RAM does not read back as written${suspects && ` (it reads as if ${suspects})`}`, located: false };
}
