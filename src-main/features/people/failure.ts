import { ZodError } from 'zod';
import { InputError, messageOf } from '../../../src-shared/messages/index.ts';
import { refusalIn } from '../../../src-shared/messages/schemas.ts';

/** A refused input, or nothing if the failure is the station's own. */
export function refusalOf(error: unknown): InputError | undefined {
  if (error instanceof ZodError) return refusalIn(error);
  return error instanceof InputError ? error : undefined;
}

export function logFailure(error: unknown): void {
  console.error((error instanceof Error && error.stack) || messageOf(error));
}
