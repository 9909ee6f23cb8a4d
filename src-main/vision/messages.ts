import type { Panel, RectMm } from '../../src-shared/catalog/geometry.ts';
import type { Pattern } from '../../src-shared/patterns/patterns.ts';
import type { FrameMap } from '../../src-shared/records/frame-map.ts';
import type { Picture } from './vision.ts';

/** From the pool to a worker. All but `begin` and `add` are answered. */
export type Request = { job: number } & (
  | { ask: 'begin'; panel: Panel; toCome?: Pattern[] }
  | { ask: 'add'; pattern: Pattern; picture: Picture }
  | { ask: 'finish' | 'abandon' }
  | { ask: 'geometry'; panel: Panel; pattern: Pattern; picture: Picture; activeWidthMm: number }
  | { ask: 'crop'; picture: Picture; map: FrameMap; area: RectMm; widthPx: number }
);

export type Answer = { job: number } & ({ result: unknown } | { error: string; badInput: boolean });
