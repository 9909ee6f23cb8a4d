import { activeArea, type RectMm, viewingArea } from '../../../../src-shared/panel/geometry.ts';
import { PATTERNS } from '../../../../src-shared/panel/patterns.ts';
import type { PointMm } from './defects.ts';
import { type Colour, type GlassModule, type Palette, paletteOf } from './look.ts';
import { anywhereIn, around, disc, grey, type OverlayShape, ramp, scaled, stroke } from './overlay-shapes.ts';
import type { Overlay } from './overlay.ts';
import { between, oneOf, type Random, seededRandom, within } from './random.ts';

interface Setting {
  view: RectMm;
  active: RectMm;
  palette: Palette;
  /** The bright state's colour. */
  lit: Colour;
  random: Random;
}

const dimmed = (shape: OverlayShape, loss: number): Overlay => ({ layer: 'glass', ...shape, pass: grey(1 - loss) });

/** Hides a share of what is behind it with a colour. */
const veiled = (shape: OverlayShape, colour: Colour, share: number): Overlay => ({
  ...dimmed(shape, share),
  add: scaled(colour, share),
});

/** Takes light from one channel that has some to lose. */
function tinted(shape: OverlayShape, { palette, random }: Setting, loss: number): Overlay {
  const strong = [0, 1, 2].filter((channel) => palette.ground[channel]! > Math.max(...palette.ground) / 2);
  const channel = oneOf(random, strong);
  const passed = (each: number) => (each === channel ? 1 - loss : 1);
  return { layer: 'glass', ...shape, pass: [passed(0), passed(1), passed(2)] };
}

function onRim({ view, random }: Setting): PointMm {
  const { xMm, yMm } = anywhereIn(view, random);
  const side = oneOf(random, [0, 1]);
  return random() < 0.5 ? { xMm: view.xMm + side * view.widthMm, yMm } : { xMm, yMm: view.yMm + side * view.heightMm };
}

const patch = ({ random }: Setting, area: RectMm, leastMm: number, mostMm: number) =>
  disc(anywhereIn(area, random), between(random, leastMm, mostMm), between(random, 0.2, 1.5));

const scratch = ({ active, random }: Setting) =>
  stroke(anywhereIn(active, random), {
    lengthMm: between(random, 5, 10),
    widthMm: between(random, 0.08, 0.16),
    edgeMm: 0.12,
    angle: within(random, 0.7),
    bend: within(random, 0.06),
    waver: between(random, 0.3, 0.9),
  });

/** Faults that anyone would see, and that are no tidy spot or line. Those named for a colour need a colour camera. */
const FAULTS = {
  stain: (on) => dimmed(patch(on, on.view, 1.5, 9), between(on.random, 0.2, 0.6)),
  'faint-cloud': (on) => dimmed(patch(on, on.active, 4, 14), between(on.random, 0.12, 0.2)),
  'milky-patch': (on) => veiled(patch(on, on.view, 2, 8), scaled(on.lit, 1.5), between(on.random, 0.25, 0.5)),
  'colour-patch': (on) => tinted(patch(on, on.view, 2, 10), on, between(on.random, 0.2, 0.5)),
  'colour-speck': (on) => tinted(disc(anywhereIn(on.view, on.random), between(on.random, 0.7, 1.2), 0.12), on, 0.6),
  'colour-rings': (on) => {
    const centre = anywhereIn(on.active, on.random);
    const { cover } = disc(centre, 9, 3);
    const rings = (x: number, y: number) => Math.sin(((x - centre.xMm) ** 2 + (y - centre.yMm) ** 2) / 2);
    const shape = { area: around(centre, 6), cover: (x: number, y: number) => cover(x, y, 0, 0) * rings(x, y) };
    return { layer: 'glass', ...shape, pass: [1.25, 1, 0.75] };
  },
  'rim-blot': (on) => ({ ...dimmed(disc(onRim(on), between(on.random, 2, 9), 0.12), 0.92), layer: 'front' }),
  'rim-stain': (on) => dimmed(disc(onRim(on), between(on.random, 4, 9), 1), between(on.random, 0.25, 0.5)),
  'rim-leak': (on) => veiled(disc(onRim(on), between(on.random, 3, 7), 0.4), scaled(on.lit, 1.6), 0.7),
  'dark-border': ({ view, random }) => {
    const edgeMm = view.yMm + between(random, 0.8, 1.5);
    return dimmed({ cover: (_, y) => ramp(edgeMm - y, 0.3) }, between(random, 0.3, 0.95));
  },
  'dead-led': ({ view, random }) => {
    const [fromMm, edgeMm] = [view.xMm + between(random, 0.5, 0.8) * view.widthMm, between(random, 2, 8)];
    return dimmed({ cover: (x) => ramp(x - fromMm, edgeMm) }, between(random, 0.35, 0.6));
  },
  streak: ({ active, random }) => {
    const band = { lengthMm: 400, widthMm: between(random, 1, 4), edgeMm: 0.8, angle: oneOf(random, [0, 0.6, 1.57]) };
    return dimmed(stroke(anywhereIn(active, random), band), between(random, 0.15, 0.3));
  },
  'washed-patch': (on) => veiled(patch(on, on.active, 3, 16), on.palette.ground, between(on.random, 0.25, 0.6)),
  'washed-out': (on) => veiled({ cover: () => 1 }, on.palette.ground, between(on.random, 0.65, 0.85)),
  'one-pattern': (on) => {
    const { area, cover } = patch(on, on.active, 3, 6);
    const shownIn = PATTERNS.indexOf(oneOf(on.random, ['off', 'on', 'checker'] as const));
    const shape = { area, cover: (x: number, y: number, frame: number) => (frame === shownIn ? cover(x, y, 0, 0) : 0) };
    return veiled(shape, scaled(on.lit, 0.5), 0.6);
  },
  'pale-scratch': (on) => dimmed(scratch(on), between(on.random, 0.17, 0.3)),
  'bright-scratch': (on) => veiled(scratch(on), scaled(on.lit, 1.6), between(on.random, 0.2, 0.35)),
} satisfies Record<string, (setting: Setting) => Overlay>;

export type PlainFault = keyof typeof FAULTS;

export const PLAIN_FAULTS = Object.keys(FAULTS) as PlainFault[];

export function plainFault(module: GlassModule, name: PlainFault, seed: number, monochrome = false): Overlay {
  const { geometry, polarity } = module;
  const palette = paletteOf(module, monochrome);
  const lit = polarity === 'positive' ? palette.ground : palette.selected;
  const random = seededRandom(seed, name);
  return FAULTS[name]({ view: viewingArea(geometry), active: activeArea(geometry), palette, lit, random });
}
