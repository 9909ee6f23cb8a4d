import type { Panel } from '../../../../src-shared/panel/geometry.ts';

export type Background = 'yellow-green' | 'white' | 'grey' | 'blue';

export type GlassModule = Panel & { look: { background: Background } };

/** Linear light, where 1 is the sensor's full scale. */
export type Colour = readonly [red: number, green: number, blue: number];

export interface Palette {
  /** The gap between dots. */
  ground: Colour;
  selected: Colour;
  /** What an opaque bright mark shows. */
  brightMark: Colour;
  bezel: Colour;
  bezelRidge: Colour;
  board: Colour;
}

const LIGHT_AND_DARK: Record<Background, [Colour, Colour]> = {
  'yellow-green': [
    [0.42, 0.56, 0.08],
    [0.035, 0.07, 0.015],
  ],
  white: [
    [0.5, 0.53, 0.57],
    [0.09, 0.1, 0.14],
  ],
  grey: [
    [0.37, 0.45, 0.39],
    [0.06, 0.085, 0.13],
  ],
  // Blue hardly changes and may clip, as it does on real modules.
  blue: [
    [0.5, 0.6, 0.93],
    [0.012, 0.025, 0.55],
  ],
};

/** A scratch scatters light, so on a light ground it is brighter than the ground. */
const SCATTER_GAIN = 1.6;

export function paletteOf({ look, polarity }: GlassModule, monochrome: boolean): Palette {
  const seen = ([red, green, blue]: Colour, gain = 1): Colour => {
    const grey = gain * (0.25 * red + 0.62 * green + 0.13 * blue);
    return monochrome ? [grey, grey, grey] : [gain * red, gain * green, gain * blue];
  };
  const [light, dark] = LIGHT_AND_DARK[look.background];
  const positive = polarity === 'positive';
  return {
    ground: seen(positive ? light : dark),
    selected: seen(positive ? dark : light),
    brightMark: seen(light, positive ? SCATTER_GAIN : 1),
    bezel: seen([0.014, 0.014, 0.017]),
    bezelRidge: seen([0.08, 0.08, 0.09]),
    board: seen([0.012, 0.09, 0.045]),
  };
}
