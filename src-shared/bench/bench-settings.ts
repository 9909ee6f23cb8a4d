import { z } from 'zod';
import { BUSES, DEFAULT_BENCH_SETTINGS, type Bus } from './bench-choices.ts';

export { BUSES, DEFAULT_BENCH_SETTINGS, type Bus };

/** Stands in a capture command's arguments for the file that it must write. */
export const FILE_PLACEHOLDER = '{file}';

const text = (what: string) =>
  z
    .string(`Give ${what}.`)
    .trim()
    .min(1, `Give ${what}.`)
    .max(1000, `Shorten ${what} to 1000 characters.`)
    .regex(/^\P{Cc}*$/u, `Remove control characters from ${what}.`);

const cameraSettingsSchema = z.discriminatedUnion('kind', [
  /** By its label, as a browser's device id changes with the station's port. Without one, the first camera. */
  z.object({ kind: z.literal('usb'), label: text("the camera's name").optional() }),
  z.object({ kind: z.literal('folder'), folder: text('the folder that the camera saves into') }),
  /** Names a command that the data folder's own file defines: the API never carries a program to run. */
  z.object({ kind: z.literal('command'), name: text("the capture command's name") }),
]);
export type CameraSettings = z.infer<typeof cameraSettingsSchema>;

const rateRule = 'The defect rate must be from 0 to 1.';
const dustRule = 'The share of dusty units must be from 0 to 1.';
const speckRule = 'Give from 0 to 20 sensor specks.';

export const benchSettingsSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('virtual'),
    seed: z.int('The seed must be a whole number.').default(DEFAULT_BENCH_SETTINGS.seed),
    defectRate: z.number(rateRule).min(0, rateRule).max(1, rateRule).default(DEFAULT_BENCH_SETTINGS.defectRate),
    dustRate: z.number(dustRule).min(0, dustRule).max(1, dustRule).optional(),
    sensorSpecks: z.int(speckRule).min(0, speckRule).max(20, speckRule).optional(),
  }),
  z.object({
    kind: z.literal('hardware'),
    /** Null for guided mode. A bus that is left out, or that the module lacks, gives way to the module's first. */
    bridge: z.object({ port: text("the bridge's port"), bus: z.enum(BUSES).optional() }).nullable(),
    camera: cameraSettingsSchema,
  }),
]);
export type BenchSettings = z.infer<typeof benchSettingsSchema>;
