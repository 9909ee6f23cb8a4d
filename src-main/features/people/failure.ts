import { ZodError } from 'zod';
import { InputError, messageOf } from '../../../src-shared/messages/errors.ts';

/** The words for a refused input, or nothing if the failure is the station's own. */
export function refusalOf(error: unknown): string | undefined {
  if (error instanceof ZodError) return [...new Set(error.issues.map((issue) => issue.message))].join(' ');
  return error instanceof InputError ? error.message : undefined;
}

export function logFailure(error: unknown): void {
  console.error((error instanceof Error && error.stack) || messageOf(error));
}
