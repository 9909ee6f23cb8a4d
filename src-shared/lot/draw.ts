import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { nameKey } from '../text/name-key.ts';
import type { WorkingSample } from './working-sample.ts';

/** Both count from 1. */
export interface Place {
  carton: number;
  position: number;
}

/** A lot's id is a random UUID that nobody chooses, so its first 32 bits are a fair seed. */
export const drawSeed = (lotId: string): number => Number.parseInt(lotId.slice(0, 8), 16);

/**
 * The start of a Fisher-Yates shuffle of the lot. A longer draw only adds to a shorter one, and the carton size only
 * renames the same units, so neither a void nor a corrected carton size is a way to draw again.
 */
export function drawPlaces(seed: number, lotSize: number, unitsPerCarton: number, count: number): Place[] {
  const random = mersenne(seed);
  const moved = new Map<number, number>();
  return Array.from({ length: Math.min(count, lotSize) }, (_, at) => {
    const chosen = uniformInt(random, at, lotSize - 1);
    const unit = moved.get(chosen) ?? chosen;
    moved.set(chosen, moved.get(at) ?? at);
    return { carton: Math.floor(unit / unitsPerCarton) + 1, position: (unit % unitsPerCarton) + 1 };
  });
}

/** In the order of inspection. A voided unit that is not run again is made up for by one more. */
export function lotDraw({ lot, size, units, course }: WorkingSample): { places: Place[]; taken: number } | undefined {
  if (course.unitsPerCarton === null) return undefined;
  const lost = new Set(course.voided.map(({ unit }) => nameKey(unit.serial)));
  for (const { serial } of units) lost.delete(nameKey(serial));
  const places = drawPlaces(drawSeed(lot.id), lot.lotSize, course.unitsPerCarton, size + lost.size);
  return { places, taken: units.length + lost.size };
}
