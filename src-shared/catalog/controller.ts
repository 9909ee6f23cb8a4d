import { z } from 'zod';
import { positive, text } from './fields.ts';

const ns = z.number().nonnegative();

/** Minimum times, but for `readAccess`, which is the longest that read data takes to become valid. */
const parallelTimingNs = z.strictObject({
  cycle: ns,
  /** E high, or /WR and /RD low. */
  strobeActive: ns,
  strobeIdle: ns.optional(),
  addressSetup: ns,
  addressHold: ns,
  dataSetup: ns,
  dataHold: ns,
  readAccess: ns,
});

const spiTimingNs = z.strictObject({
  clockPeriod: ns,
  clockHigh: ns,
  clockLow: ns,
  addressSetup: ns,
  addressHold: ns,
  dataSetup: ns,
  dataHold: ns,
  selectSetup: ns,
  selectHold: ns,
});

const common = {
  chip: text,
  /** The denominators: 16 for a duty of 1/16. */
  duty: z.int().positive(),
  bias: z.int().positive(),
  /** Symbols, from pin 1. */
  pins: z.array(text).min(1),
  timingNs: parallelTimingNs,
};

const hd44780 = z.strictObject({
  family: z.literal('hd44780'),
  ...common,
  /** The first is the one to use unless told otherwise. */
  buses: z.array(z.enum(['parallel-8', 'parallel-4'])).min(1),
  /** Function set's N, which is not always the number of rows on the glass. */
  lines: z.literal([1, 2]),
  /** DDRAM address of each row of characters. A row that is split in halves has two. */
  rowAddresses: z.array(z.int().min(0).max(0x67)).min(1),
  /** Execution times hold at the typical frequency and scale with it. */
  oscillatorKhz: z.strictObject({ min: positive, typical: positive, max: positive }),
  executionUs: z.strictObject({ clear: positive, home: positive, instruction: positive, data: positive }),
});

const st7565r = z.strictObject({
  family: z.literal('st7565r'),
  ...common,
  buses: z.array(z.enum(['parallel-8080', 'parallel-6800', 'spi'])).min(1),
  spiTimingNs,
  resetUs: z.strictObject({ pulse: positive, recovery: positive }),
  adcReverse: z.boolean(),
  comReverse: z.boolean(),
  /** RAM column of the leftmost dot. */
  columnOffset: z.int().min(0).max(131),
  /** Makes RAM line 0 the top row of the glass. */
  startLine: z.int().min(0).max(63),
  /** n of command 0x20 + n. */
  resistorRatio: z.int().min(0).max(7),
  electronicVolume: z.int().min(0).max(63),
  /** The multiple of the supply that the capacitors are wired for. */
  booster: z.int().min(2).max(6),
  /** Switch on booster, regulator and follower one after another. */
  stagedPowerUp: z.boolean().default(false),
});

export const controllerSchema = z.discriminatedUnion('family', [hd44780, st7565r]);

export type Controller = z.infer<typeof controllerSchema>;
export type Hd44780Controller = z.infer<typeof hd44780>;
export type St7565rController = z.infer<typeof st7565r>;
