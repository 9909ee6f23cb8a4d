import type { Sentence } from '../../src-shared/messages/index.ts';

export { PREVIEW_WIDTH_PX } from '../../src-shared/bench/bench.ts';

/** A small grey picture of the whole view, a byte a pixel, row by row. */
export interface Preview {
  widthPx: number;
  heightPx: number;
  pixels: Uint8Array;
  /** When it was exposed, by the bench's clock, as nearly as the source can tell. */
  atMs: number;
}

/** Holds an uncompressed 16-bit colour TIFF of 40 megapixels. */
export const MAX_FRAME_BYTES = 256 * 2 ** 20;

export interface Frame {
  /** A PNG, JPEG or TIFF file at the camera's full size. */
  bytes: Uint8Array;
  atMs: number;
}

/**
 * A source of pictures. Calls never overlap. Each gives a picture newer than the last, lets the bench's time pass
 * while it waits, and ends within a deadline of its own or throws a BenchError.
 *
 * Live pictures carry sensor noise: the same pixels over and over are taken for a frozen camera.
 */
export interface Camera {
  /** Its English names the camera's dust map. */
  readonly description: string;
  readonly descriptionCoded?: Sentence;
  /** The next picture of a live stream. Sources of stills have none, and are settled on full frames. */
  preview?(): Promise<Preview>;
  capture(): Promise<Frame>;
  /** Every picture of the stream for a time, for response time and flicker. */
  burst?(durationMs: number): Promise<Preview[]>;
  /** Never throws. */
  close(): Promise<void>;
}
