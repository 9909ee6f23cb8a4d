/** A mark's place and size on the sheet, in samples, with standard deviations. */
export interface Extent {
  x: number;
  y: number;
  length: number;
  width: number;
  angle: number;
  lengthSigma: number;
  widthSigma: number;
  /** Its contrast, where 1 is fully opaque. */
  opacity: number;
}

/** What is known before a mark is measured. */
export interface Optics {
  /** The blur, in samples. */
  sigma: number;
  /**
   * A mark smaller than the blur shows only its size times its opacity, so the opacity that such marks usually
   * have decides its size, and the doubt about it (as a logarithm) widens the interval.
   */
  opacity: number;
  opacityDoubt: number;
}

/** Blur differs across the frame and between the glass's layers by about this share. */
export const BLUR_DOUBT = 0.12;
/** Blur, demosaicing and JPEG make about this many neighbouring samples err together. */
export const CORRELATED_SAMPLES = 4;
