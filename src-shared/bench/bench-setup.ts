import type { UnitResult } from '../criteria/result.ts';
import type { Coded, CodedList, Sentence, Stored, StoredList } from '../messages/index.ts';
import type { Observation } from '../panel/finding.ts';
import type { Geometry } from '../panel/geometry.ts';
import type { MeasuredGeometry } from '../panel/optics.ts';
import type { Pattern } from '../panel/patterns.ts';

export interface Advice extends Coded<'text'> {
  topic: 'focus' | 'exposure' | 'framing' | 'resolution';
  /** `marginal` can be judged, with wider intervals. `unknown` waits for another topic to be fixed. */
  state: 'good' | 'marginal' | 'bad' | 'unknown';
}

/** `retake` tells why a unit would be sent for a retake on this picture. */
export interface Guidance extends CodedList<'retake'> {
  advice: Advice[];
}

/** In pixels of the upright frame. */
export interface Speck {
  xPx: number;
  yPx: number;
  lengthPx: number;
  widthPx: number;
}

export interface DustMap extends Stored<'camera'> {
  widthPx: number;
  heightPx: number;
  specks: Speck[];
}

/** What wiping changed. The earlier attempt stays on record with its pictures. */
export interface Wipe extends Stored<'summary'> {
  earlierId: string;
  wipedAway: Observation[];

  /** The engineer who wiped it. After an inspector's wipe, what went away stands until an engineer decides. */
  confirmedBy?: string;
}

export interface Reading {
  verdict: UnitResult['verdict'];
  findings: Observation[];
}

/** A registration or a check of a known unit. */
export interface KnownUnitRun extends Reading {
  serial: string;
  /** The bench settings in force. Other settings call for a new check. */
  setUp: string;
  images: Partial<Record<Pattern, string>>;
  /** How it departs from the registration. None is a pass. */
  differences: string[];
  differencesCoded?: Sentence[];
}

export interface KnownUnitStanding {
  state: 'unregistered' | 'due' | 'passed' | 'failed';
  serial?: string;
  last?: { at: string; who: string } & StoredList<'differences'>;
}

export interface StudiedUnit {
  serial: string;
  /** As established by other means than this bench. */
  truth: 'good' | 'bad';
  trials: Reading[];
}

export interface Rate {
  count: number;
  of: number;
  limit: number;
  /** One-sided 95% confidence. */
  upperBound: number;
  outcome: 'met' | 'unproven' | 'missed' | 'unmeasured';
}

export interface Study {
  units: StudiedUnit[];
  /** Units with two or more judged trials, and those among them whose verdict never changed. */
  repeated: number;
  consistent: number;
  /** Pooled standard deviation of a mark's length. Null if no mark was measured twice. */
  sizeDeviationMm: number | null;
  miss: Rate;
  falseAlarm: Rate;
  reviews: number;
  retakes: number;
}

export interface GeometryReading {
  part: string;
  catalog: Geometry;
  measured: MeasuredGeometry;
  activeWidthMm: number;
  imageHash: string;
  simulated: boolean;
}

export interface BenchRecordBodies {
  'dust-map': DustMap;
  'known-unit': KnownUnitRun;
  'known-unit-check': KnownUnitRun;
  study: Study;
  geometry: GeometryReading;
}

export type BenchRecordKind = keyof BenchRecordBodies;

/** Something learnt about the bench rather than about a lot. */
export interface BenchRecord<Kind extends BenchRecordKind = BenchRecordKind> {
  kind: Kind;
  /** The camera of a dust map; otherwise the part number. */
  subject: string;
  simulated: boolean;
  who: string;
  at: string;
  body: BenchRecordBodies[Kind];
}
