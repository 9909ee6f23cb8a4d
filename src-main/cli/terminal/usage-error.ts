import { InputError, inRow } from '../../../src-shared/messages/index.ts';

/** A slip in a command's own arguments. Only the terminal shows it, so it stays plain English. */
export class UsageError extends InputError {
  constructor(text: string) {
    super(inRow([text]));
  }
}
