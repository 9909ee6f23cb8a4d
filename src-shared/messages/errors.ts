import { coded, english } from './english.ts';
import type { Message, Sentence } from './message.ts';

/** The one shape of error. Every way out of the station gives its `message` in English, and `messageCoded`. */
export class CodedError extends Error {
  readonly messageCoded: Sentence;

  constructor(message: Sentence, options?: ErrorOptions) {
    super(english(message), options);
    this.messageCoded = message;
  }
}

/** Something a person gave us cannot be used. The message names the cause and the fix; commands exit with 2. */
export class InputError extends CodedError {
  override readonly name = 'InputError';
  declare readonly messageCoded: Message;

  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- it takes no plain text
  constructor(message: Message, options?: ErrorOptions) {
    super(message, options);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A library's or the system's error has only its own words. */
export const sentenceOf = (error: unknown): Sentence =>
  error instanceof CodedError ? error.messageCoded : messageOf(error);

/** An error as JSON. */
export const failureOf = (error: unknown) => coded('message', sentenceOf(error));
