import { z } from 'zod';
import { LANGUAGES } from '../messages/language.ts';
import { msg } from '../messages/index.ts';
import { rule } from '../messages/schemas.ts';
import { DEFECT_CLASSES } from './defect-class.ts';

export const text = z.string().trim().min(1).max(2000);

export const positive = z.number().positive();

/** A datasheet's min, typ and max columns, of which any may be blank. */
export const rating = z
  .strictObject({ min: z.number().optional(), typical: z.number().optional(), max: z.number().optional() })
  .refine(({ min = -Infinity, typical = min, max = Infinity }) => min <= typical && typical <= max, {
    ...rule(msg('mistake.rating')),
  });

export const defectClass = z.enum(DEFECT_CLASSES);

/** How an unclear passage of the datasheet was read. */
export const reading = z.strictObject({ section: text, text });

/** The file's own texts in other languages, each under its exact original. A reworded text thus never keeps a stale one. */
export const translations = z.strictObject(
  Object.fromEntries(LANGUAGES.slice(1).map((language) => [language, z.record(text, text).optional()])),
);
