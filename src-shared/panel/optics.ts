/** A place in the CIE 1931 chromaticity diagram, taking the picture to be sRGB. */
export interface Chromaticity {
  x: number;
  y: number;
}

/**
 * What the pictures say of the glass as a whole. They are a camera's readings, not a photometer's: glare lowers
 * contrast, the lens darkens corners and white balance moves colour. Each is absent if its patterns are.
 */
export interface OpticalReadings {
  /** Luminance of the bright state over the dark, at the dots' centres within one checker frame. */
  contrastRatio?: number;
  /** The dimmest over the brightest of nine places across the active area in its bright state, in percent. */
  uniformityPercent?: number;
  /** Of the undriven glass. Absent for a grey picture. */
  background?: Chromaticity;
  /** How far a checker pulls the worst line of unselected dots from its level in `off`, in percent of the contrast. */
  crosstalkPercent?: number;
  /** A typical dot's size over its nominal size. */
  dotWidthRatio?: number;
  dotHeightRatio?: number;
  /** Dots whose width or height over nominal is outside 0.8 to 1.2 along its whole side. */
  misshapenDots?: { column: number; row: number; ratio: number }[];
}

/** How well a bench's pictures can measure. */
export interface GaugeFacts {
  /** Standard deviation of the blur of a dot's edge. */
  blurMm: number;
  /** The smallest dark spot that stands clear of the noise. */
  smallestSpotMm: number;
}

/** A module's geometry as a picture shows it, scaled to one caliper reading. */
export interface MeasuredGeometry {
  dot: { widthMm: number; heightMm: number };
  dotPitch: { widthMm: number; heightMm: number };
  /** Zero along an axis with a single cell. */
  cellPitch: { widthMm: number; heightMm: number };
  /** The lit opening in the bezel, which is at least the viewing area. */
  window?: { widthMm: number; heightMm: number };
  dotsFound: number;
}
