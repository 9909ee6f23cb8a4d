import { z } from 'zod';

const reading = z.number().min(0).optional();

/** Readings as a saved result holds them. */
export const readingsSchema = z.object({
  contrastRatio: reading,
  uniformityPercent: reading,
  background: z.object({ x: z.number(), y: z.number() }).optional(),
  crosstalkPercent: reading,
  dotWidthRatio: reading,
  dotHeightRatio: reading,
  misshapenDots: z.array(z.object({ column: z.int(), row: z.int(), ratio: z.number() })).optional(),
  frameMs: reading,
  responseOnMs: reading,
  responseOffMs: reading,
  flickerPercent: reading,
  untold: z.enum(['camera-too-slow', 'no-bridge', 'no-change']).optional(),
});

const mmPerPixel = z.number().positive();

export const gaugeSchema = z.object({ blurMm: z.number().min(0), smallestSpotMm: z.number().min(0), mmPerPixel });

export const referenceSchema = z.object({
  id: z.string(),
  who: z.string(),
  at: z.string(),
  optics: readingsSchema,
  mmPerPixel,
});
