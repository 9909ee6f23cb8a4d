/** Gives numbers from 0 up to, but not including, 1. */
export type Random = () => number;

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** SplitMix32. Each `purpose` has its own stream, so that a unit's rig says nothing of its defects. */
export function seededRandom(seed: number, purpose = ''): Random {
  let state = scramble(seed);
  for (let index = 0; index < purpose.length; index++) state = scramble(state + purpose.charCodeAt(index));
  return () => scramble((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}

export const between = (random: Random, low: number, high: number): number => low + random() * (high - low);

export const within = (random: Random, limit: number): number => between(random, -limit, limit);

export const indexBelow = (random: Random, count: number): number => Math.floor(random() * count);

export const oneOf = <T>(random: Random, choices: readonly T[]): T => choices[indexBelow(random, choices.length)]!;

export const normal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
