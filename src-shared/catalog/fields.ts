import { z } from 'zod';

export const text = z.string().trim().min(1).max(2000);

export const positive = z.number().positive();

/** A datasheet's min, typ and max columns, of which any may be blank. */
export const rating = z
  .strictObject({ min: z.number().optional(), typical: z.number().optional(), max: z.number().optional() })
  .refine(({ min = -Infinity, typical = min, max = Infinity }) => min <= typical && typical <= max, {
    error: 'must run min <= typical <= max',
  });

export type Rating = z.infer<typeof rating>;

/** Most severe first. */
export const DEFECT_CLASSES = ['critical', 'major', 'minor'] as const;

export const defectClass = z.enum(DEFECT_CLASSES);

export type DefectClass = (typeof DEFECT_CLASSES)[number];

/** How an unclear passage of the datasheet was read. */
export const reading = z.strictObject({ section: text, text });
