import type { DefectClass } from '../catalog/defect-class.ts';
import type { GaugeFacts, OpticalReadings } from '../panel/optics.ts';

/** What a burst of frames shows. A reading is absent when the burst cannot tell. */
export interface MotionReadings {
  /** From one frame of the burst to the next. */
  frameMs?: number;
  /** From 10% to 90% of the change, which a camera's lag does not alter. */
  responseOnMs?: number;
  responseOffMs?: number;
  /** The swing of a steady all-on picture, from peak to peak, in percent of the contrast. */
  flickerPercent?: number;
  /** Why readings are absent. */
  untold?: 'camera-too-slow' | 'no-bridge' | 'no-change';
}

export type Readings = OpticalReadings & MotionReadings;

export interface Gauge extends GaugeFacts {
  /** Of the coarsest frame. */
  mmPerPixel: number;
}

/** The readings of the worst unit that is still acceptable, and who said so. */
export interface Reference {
  id: string;
  who: string;
  at: string;
  optics: Readings;
  mmPerPixel: number;
}

export type CheckName =
  | 'contrast-ratio'
  | 'uniformity'
  | 'background-colour'
  | 'crosstalk'
  | 'dot-width'
  | 'dot-height'
  | 'misshapen-dots'
  | 'response-on'
  | 'response-off'
  | 'flicker';

/** `near` misses the limit by no more than the camera's allowance, and passes. */
export type CheckOutcome = 'met' | 'near' | 'doubtful' | 'exceeds' | 'no-limit' | 'not-measured';

export interface OpticalCheck {
  check: CheckName;
  outcome: CheckOutcome;
  /** For the background colour, its distance from the limit sample's, or else the usual one, in the chromaticity diagram. */
  value?: number;
  /** `station` is for what a datasheet forbids, or is silent on, without giving a figure. */
  basis?: 'catalog' | 'limit-sample' | 'station';
  min?: number;
  max?: number;
  /** How far past the limit a reading may lie before it is flagged. */
  allowance?: number;
  /** Both null where the criteria have no item for it. */
  defectClass: DefectClass | null;
  clause: string | null;
}
