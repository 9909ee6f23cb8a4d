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

/** The most pictures from `at` that can be one unit's. */
function longestUnit(looks: Look[], at: number): Look[] {
  let length = 1;
  while (at + length < looks.length && fits(looks.slice(at, at + length + 1))) length++;
  return looks.slice(at, at + length);
}

/** The units' lengths if `usual` is the order of shooting, and how many pictures that order explains. */
function cutBy(usual: Look[], looks: Look[]): { lengths: number[]; explained: number } {
  const beginsWhole = (at: number) => usual.every((look, place) => looks[at + place] === look);
  const beginsDead = (at: number) => usual.every((_, place) => looks[at + place] === 'blank');
  const cut = { lengths: [] as number[], explained: 0 };
  for (let at = 0; at < looks.length; at += cut.lengths.at(-1) ?? 1) {
    if (beginsWhole(at) || beginsDead(at)) {
      cut.lengths.push(usual.length);
      cut.explained += usual.length;
      continue;
    }
    // A unit that lacks a shot must not take it from a whole unit that follows.
    const unit = longestUnit(looks, at);
    const next = unit.findIndex((_, offset) => beginsWhole(at + offset));
    cut.lengths.push(next > 0 ? next : unit.length);
  }
  return cut;
}

/**
 * Cuts a whole sample's pictures, in the order taken, into units, and gives each unit's patterns. People shoot every
 * unit in one order. The one that gives the fewest units keeps a dead unit whole, and a missed shot from spilling over.
 */
export function unitsOf(glances: Glance[]): Pattern[][] {
  const fullInk = fullInkOf(glances);
  const looks = glances.map((glance) => lookOf(glance, fullInk));
  const firstSeenAt = new Map<string, number>();
  for (const at of looks.keys()) {
    const key = longestUnit(looks, at).join();
    if (!firstSeenAt.has(key)) firstSeenAt.set(key, at);
  }
  const candidates = [...firstSeenAt.values()].flatMap((at) => {
    const usual = longestUnit(looks, at);
    if (usual.every((look) => look === 'blank')) return [];
    return [{ order: patternsOf(glances.slice(at, at + usual.length)), ...cutBy(usual, looks) }];
  });
  const allDead = {
    order: PATTERNS,
    ...cutBy(
      PATTERNS.map(() => 'blank'),
      looks,
    ),
  };
  const [{ order, lengths } = allDead] = candidates.sort(
    (a, b) => a.lengths.length - b.lengths.length || b.explained - a.explained,
  );
  const rest = [...glances];
  return lengths.map((length) => patternsOf(rest.splice(0, length), length <= order.length ? order : PATTERNS));
}
