export interface PointMm {
  xMm: number;
  yMm: number;
}

/** Centre and extents at half contrast. The length lies `angleDeg` clockwise from the x axis. */
export interface Shape extends PointMm {
  lengthMm: number;
  widthMm: number;
  angleDeg?: number;
}

interface Mark extends Shape {
  polarity: 'dark' | 'bright';
  /** From 0 to 1; nearly opaque when left out. */
  opacity?: number;
  poweredOnly?: boolean;
}

export interface Spot extends Mark {
  kind: 'spot';
}

/** An arc whose middle is at the given point. Its length runs along the curve, from tip to tip. */
export interface Line extends Mark {
  kind: 'line';
  /** How far its direction turns from one end to the other; straight when left out. */
  bendDeg?: number;
}

/** A patch where the liquid crystal switches early or late. It shows on dots alone, and most at half drive. */
export interface ContrastVariation extends Shape {
  kind: 'contrast-variation';
  /** The change at half drive, as a fraction of full contrast, from -0.5 to 0.5; -0.35 when left out. */
  strength?: number;
}

export interface Pinhole extends Shape {
  kind: 'pinhole';
}

export type Edge = 'left' | 'right' | 'top' | 'bottom';

/** Half an ellipse, `lengthMm` along a dot's edge and `widthMm` deep. */
export interface Deformation {
  kind: 'deformation';
  form: 'bite' | 'bulge';
  column: number;
  row: number;
  edge: Edge;
  /** Along the edge, from its middle. */
  offsetMm?: number;
  lengthMm: number;
  widthMm: number;
}

export type Blemish = Spot | Line | ContrastVariation | Pinhole | Deformation;

/** A short joins the given column to the one on its right, or the given row to the one below. */
export type Fault =
  | { kind: 'open-segment'; column: number }
  | { kind: 'open-common'; row: number }
  | { kind: 'short'; column: number }
  | { kind: 'short'; row: number }
  | { kind: 'dead-dot' | 'stuck-dot'; column: number; row: number }
  | { kind: 'no-display' };

export type Defect = Blemish | Fault;

export const isBlemish = (defect: Defect): defect is Blemish => 'lengthMm' in defect;
