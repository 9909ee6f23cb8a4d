import type { Message } from '../messages/index.ts';
import type { Observation } from './finding.ts';
import type { FrameMap } from './frame-map.ts';
import type { GaugeFacts, OpticalReadings } from './optics.ts';
import type { Pattern } from './patterns.ts';
import type { MarkedRegion } from './region.ts';

export interface FrameFacts {
  pattern: Pattern;
  /** Size after EXIF rotation. */
  widthPx: number;
  heightPx: number;
  /** The file was read as linear light, not as sRGB. */
  linear?: true;
  /** Both absent when the module was not found in this frame. */
  map?: FrameMap;
  mmPerPixel?: number;
  /** As far as analysis got. The blur is a standard deviation; `brightest` is the lit glass's level out of 255. */
  blurMm?: number;
  brightest?: number;
  clippedShare?: number;
}

/** What the pictures of one unit show, before any criteria are applied. */
export interface Examination {
  observations: Observation[];
  /** Why the pictures cannot be judged and what to change. When there is any, `observations` is empty. */
  retake: Message[];
  /** Patterns whose picture is missing. */
  missingPatterns: Pattern[];
  /** Checks that could not be made, in an inspector's words. A unit with any is never accepted. */
  unchecked: Message[];
  /** What these optics cannot resolve. Stated, but no bar to acceptance. */
  limits: Message[];
  /** For a retake, where the bench is at fault. Otherwise what no finding explains, which bars acceptance. */
  regions?: MarkedRegion[];
  dotsLocated: number;
  frames: FrameFacts[];
  /** Both absent for a retake, and when no dots show. */
  optics?: OpticalReadings;
  gauge?: GaugeFacts;
}
