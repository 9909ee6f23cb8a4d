/** Something a person gave us cannot be used. The message names the cause and the mend; commands exit with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
