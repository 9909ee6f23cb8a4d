import type { BenchErrorCode } from '../../src-shared/bench/bench.ts';

export type { BenchErrorCode };

/** The bench failed, which says nothing about the module. The message names the cause and the mend. */
export class BenchError extends Error {
  override readonly name = 'BenchError';
  readonly code: BenchErrorCode;

  constructor(code: BenchErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
