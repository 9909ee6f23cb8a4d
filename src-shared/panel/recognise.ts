import { PATTERNS, type Pattern } from './patterns.ts';

/** How much a picture's dots differ from the margin, as a share of its light: those of `checker`, and the others. */
export interface Glance {
  even: number;
  odd: number;
}

type Look = 'blank' | 'full' | 'checker' | 'checker-inverse';

/** Unselected dots reach about a tenth of the selected ones' ink, and `on-low` about half. */
const SHOWING_SHARE = 0.22;
/** Below this, the darkest picture of a set shows no pattern either. */
const FAINTEST_INK = 0.15;
/** In a checker, the unselected dots have less than this share of the others' ink. */
const CHECKER_SHARE = 0.55;
/** Two pictures whose ink differs by less than this share of the full ink look alike, and go by their order. */
const ALIKE_SHARE = 0.06;
/** A lone picture of every dot is `on` from this share of the checkers' ink. */
const FULL_DRIVE_SHARE = 0.8;

/** The patterns that give each look, the one with less ink first. */
const PATTERNS_OF: Record<Look, Pattern[]> = {
  blank: ['unpowered', 'off'],
  full: ['on-low', 'on'],
  checker: ['checker'],
  'checker-inverse': ['checker-inverse'],
};

const inkOf = ({ even, odd }: Glance) => Math.max(even, odd);

function lookOf(glance: Glance, fullInk: number): Look {
  const { even, odd } = glance;
  if (inkOf(glance) < Math.max(FAINTEST_INK, SHOWING_SHARE * fullInk)) return 'blank';
  if (Math.min(even, odd) > CHECKER_SHARE * inkOf(glance)) return 'full';
  return even > odd ? 'checker' : 'checker-inverse';
}

/** Not the very most, which may be one odd picture's in a long series. */
const fullInkOf = (glances: Glance[]) => glances.map(inkOf).sort((a, b) => b - a)[Math.floor(glances.length / 12)] ?? 0;

const fits = (looks: Look[]) =>
  looks.every((look) => looks.filter((each) => each === look).length <= PATTERNS_OF[look].length);

/**
 * The pattern of each of one unit's pictures, of which there are six at most. Where they cannot be told apart, as on
 * a dead module, they follow `order`: examining them then names what is wrong.
 */
export function patternsOf(glances: Glance[], order: readonly Pattern[] = PATTERNS): Pattern[] {
  const fullInk = fullInkOf(glances);
  const looks = glances.map((glance) => lookOf(glance, fullInk));
  if (!fits(looks)) return order.slice(0, glances.length);
  return glances.map((glance, at) => {
    const look = looks[at] ?? 'blank';
    const [fainter = 'off', darker = fainter] = PATTERNS_OF[look];
    const twinAt = looks.findIndex((each, other) => each === look && other !== at);
    const twin = glances[twinAt];
    if (!twin) return look === 'full' && inkOf(glance) < FULL_DRIVE_SHARE * fullInk ? fainter : darker;
    const more = inkOf(glance) - inkOf(twin);
    if (Math.abs(more) > ALIKE_SHARE * fullInk) return more > 0 ? darker : fainter;
    return order.indexOf(fainter) < order.indexOf(darker) === at < twinAt ? fainter : darker;
  });
}

/** How many pictures from the start can be one unit's. */
function longestUnit(looks: Look[]): number {
  let length = 1;
  while (length < looks.length && fits(looks.slice(0, length + 1))) length++;
  return length;
}

/**
 * Cuts a whole sample's pictures, in the order taken, into units, and gives each unit's patterns. People shoot every
 * unit in one order, so the commonest order keeps a dead unit whole, and a missed shot from spilling into the next.
 */
export function unitsOf(glances: Glance[]): Pattern[][] {
  const fullInk = fullInkOf(glances);
  const looks = glances.map((glance) => lookOf(glance, fullInk));
  const from = (at: number) => looks.slice(at, at + PATTERNS.length);
  const starts = [];
  for (let at = 0; at < looks.length; at += longestUnit(from(at))) starts.push(at);
  const shot = (at: number) => from(at).slice(0, longestUnit(from(at)));
  const timesSeen = new Map<string, number>();
  const lit = starts.filter((at) => shot(at).some((look) => look !== 'blank'));
  for (const at of lit) timesSeen.set(shot(at).join(), (timesSeen.get(shot(at).join()) ?? 0) + shot(at).length);
  const weight = (at: number) => timesSeen.get(shot(at).join()) ?? 0;
  const [model] = lit.sort((a, b) => weight(b) - weight(a));
  const usual = model === undefined ? [] : shot(model);
  const order = model === undefined ? PATTERNS : patternsOf(glances.slice(model, model + usual.length));

  const units: Pattern[][] = [];
  for (let at = 0; at < looks.length;) {
    const isDead = from(at)
      .slice(0, order.length)
      .every((look) => look === 'blank');
    let length = isDead ? Math.min(order.length, looks.length - at) : longestUnit(from(at));
    // A unit that lacks a shot must not take it from a whole unit that follows.
    const beginsWhole = (offset: number) => usual.every((look, place) => looks[at + offset + place] === look);
    for (let offset = 1; offset < length && !isDead && !beginsWhole(0); offset++)
      if (beginsWhole(offset)) length = offset;
    const whole = length <= order.length ? order : PATTERNS;
    units.push(patternsOf(glances.slice(at, at + length), whole));
    at += length;
  }
  return units;
}
