import type { View, Views } from './view.ts';

/** How each dot answered the patterns, as bit flags. */
export const DotState = {
  /** Weak whenever it was selected. */
  dim: 1,
  /** No part of it ever came on. */
  dead: 2,
  /** On whenever it was unselected. */
  stuck: 4,
  /** Did not follow a checker, though it may follow `on` and `off`. */
  astray: 8,
} as const;

/** Shares of a healthy dot's swing. Two shorted lines share their drive, which leaves both near one half. */
const OFF_BELOW = 0.3;
const ON_ABOVE = 0.7;
const DIM_BELOW = 0.55;

/** A dot's level, and that of its most and least selected parts: 0 like an unselected neighbour, 1 like a selected one. */
function swingOf({ levels }: View, sign: number): { level: Float32Array; most: Float32Array; least: Float32Array } {
  const { readings, selectedLevel, unselectedLevel, groundUnder, contrast } = levels;
  const read = readings.level.values;
  const [mostRead, leastRead] =
    sign > 0 ? [readings.brightest, readings.darkest] : [readings.darkest, readings.brightest];
  const [level, most, least] = [
    new Float32Array(read.length),
    new Float32Array(read.length),
    new Float32Array(read.length),
  ];
  const bases = unselectedLevel ?? groundUnder;
  for (let dot = 0; dot < read.length; dot++) {
    const base = bases[dot]!;
    const swing = selectedLevel ? selectedLevel[dot]! - base : sign * contrast * (sign < 0 ? base / levels.bright : 1);
    level[dot] = (read[dot]! - base) / swing;
    most[dot] = (mostRead[dot]! - base) / swing;
    least[dot] = (leastRead[dot]! - base) / swing;
  }
  return { level, most, least };
}

export function dotStates(views: Views, sign: number, count: number): Uint8Array {
  const full = [views.on, views.checker, views['checker-inverse']].filter((view) => view !== undefined);
  const states = new Uint8Array(count);
  const refuted = new Uint8Array(count);
  for (const view of [...(full.length > 0 ? full : [views['on-low']]), views.off]) {
    if (!view || !Number.isFinite(view.levels.contrast)) continue;
    const { level, most, least } = swingOf(view, sign);
    const checker = view.pattern.startsWith('checker');
    for (let dot = 0; dot < count; dot++) {
      const swing = level[dot]!;
      let [tested, shown] = [DotState.stuck as number, 0];
      if (view.selected[dot]) {
        tested = DotState.dim | DotState.dead;
        if (swing < DIM_BELOW) shown |= DotState.dim;
        if (swing < OFF_BELOW && most[dot]! < DIM_BELOW) shown |= DotState.dead;
      } else if (swing > DIM_BELOW && least[dot]! > OFF_BELOW) shown |= DotState.stuck;
      if (checker && (view.selected[dot] ? swing < ON_ABOVE : swing > 1 - ON_ABOVE)) shown |= DotState.astray;
      states[dot]! |= shown;
      refuted[dot]! |= tested & ~shown;
    }
  }
  return states.map((state, dot) => state & ~refuted[dot]!);
}
