export const DOT = { unselected: 0, selected: 1 } as const;

/** What a controller puts on the glass. */
export interface Scan {
  /** A `DOT` state for each dot, row by row. */
  dots: Uint8Array;
  /** The peak voltage across the glass; 0 when it is not driven. */
  driveV: number;
}
