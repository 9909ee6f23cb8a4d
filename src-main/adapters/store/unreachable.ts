import { CodedError } from '../../../src-shared/messages/index.ts';

/** The plant database gave no answer, which may pass. A write that was under way may or may not have been stored. */
export class DatabaseUnreachable extends CodedError {
  override readonly name = 'DatabaseUnreachable';
}
