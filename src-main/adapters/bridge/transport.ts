/** Exact at 16 MHz, and slow enough for every USB chip that these boards carry. */
export const BAUD_RATE = 250_000;

/** Bytes to and from a board, in the board's time. */
export interface Transport {
  /** For messages: a port's path. */
  readonly name: string;
  /** Never throws: a failure shows in `receive`. */
  send(bytes: Uint8Array): void;
  /** What has arrived, or else the next to arrive, or nothing after the wait. Throws once the port is known lost. */
  receive(waitMs: number): Promise<Uint8Array>;
  /** Calls back as time passes, without making it pass or keeping the process alive. Returns how to stop. */
  every(periodMs: number, callback: () => void): () => void;
  close(): Promise<void>;
}
