/** The plant database gave no answer, which may pass. A write that was under way may or may not have been stored. */
export class DatabaseUnreachable extends Error {
  override readonly name = 'DatabaseUnreachable';
}
