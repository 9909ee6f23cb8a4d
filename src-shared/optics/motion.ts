/** How far the picture has gone from one state (0) to the other (1). */
export interface Progress {
  atMs: number;
  share: number;
}

/** When the share first reaches a level, between frames. One already reached counts from the first frame. */
function reachedAtMs(course: readonly Progress[], level: number): number | undefined {
  const at = course.findIndex(({ share }) => share >= level);
  const [before, after] = [course[at - 1], course[at]];
  if (!before || !after) return after?.atMs;
  return before.atMs + ((after.atMs - before.atMs) * (level - before.share)) / (after.share - before.share);
}

/** From 10% to 90%. Where the burst misses either end of the change, the true time is longer still. */
export function responseMs(course: readonly Progress[]): number | undefined {
  const [fromMs, toMs] = [reachedAtMs(course, 0.1), reachedAtMs(course, 0.9) ?? course.at(-1)?.atMs];
  return fromMs === undefined || toMs === undefined ? undefined : Math.round(toMs - fromMs);
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The swing of a sine with the same scatter about a straight line, which takes out glass that is still creeping. */
export function flickerPercent(course: readonly Progress[]): number {
  const [midMs, level] = [mean(course.map(({ atMs }) => atMs)), mean(course.map(({ share }) => share))];
  const centred = course.map(({ atMs, share }) => [atMs - midMs, share - level] as const);
  const slope = mean(centred.map(([t, y]) => t * y)) / mean(centred.map(([t]) => t * t));
  const variance = mean(centred.map(([t, y]) => (y - slope * t) ** 2));
  return Math.round(1000 * Math.sqrt(8 * variance)) / 10;
}
