import { z } from 'zod';
import { InputError } from '../messages/errors.ts';

const MAX_NAME_LENGTH = 120;
const MAX_NOTE_LENGTH = 2000;

export const nameSchema = (what: string) =>
  z
    .string(`Give ${what}.`)
    .trim()
    .min(1, `Give ${what}.`)
    .max(MAX_NAME_LENGTH, `Shorten ${what} to ${MAX_NAME_LENGTH} characters.`)
    .regex(/^\P{Cc}*$/u, `Remove line breaks and control characters from ${what}.`);

export const noteSchema = z
  .string('Give a reason.')
  .trim()
  .max(MAX_NOTE_LENGTH, `Shorten the text to ${MAX_NOTE_LENGTH} characters.`);

export const serialSchema = nameSchema('the serial');

export function checked<T>(schema: z.ZodType<T>, input: unknown): T {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw new InputError([...new Set(parsed.error.issues.map((issue) => issue.message))].join(' '));
}
