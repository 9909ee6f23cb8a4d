import type { BenchErrorCode } from '../../src-shared/bench/bench.ts';
import { CodedError, type Message } from '../../src-shared/messages/index.ts';

export type { BenchErrorCode };

/** The bench failed, which says nothing about the module. The message names the cause and the fix. */
export class BenchError extends CodedError {
  override readonly name = 'BenchError';
  readonly code: BenchErrorCode;

  constructor(code: BenchErrorCode, message: Message, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
