import { FUNCTIONAL_KINDS, MEASURED_KINDS, type CameraKind } from '../../../../src-shared/panel/finding.ts';
import { dotCentreMm, viewingArea, type Panel } from '../../../../src-shared/panel/geometry.ts';
import { isBlemish, type Defect } from './defects.ts';
import { randomDefect, randomDot, randomLine, randomPinhole, randomSpot } from './random-defect.ts';
import { between, indexBelow, oneOf, seededRandom, within, type Random } from './random.ts';
import { truthOf } from './truth.ts';

const ARRANGEMENTS = ['clean', 'allowed', 'several', 'dot-edge', 'zone-border', 'touching', 'crossing'] as const;

export const SCENE_NAMES = [...ARRANGEMENTS, ...MEASURED_KINDS, ...FUNCTIONAL_KINDS] as const;

export type SceneName = (typeof SCENE_NAMES)[number];

/** The name says how the defects were chosen. Only the criteria can say what the verdict is. */
export interface Scene {
  name: SceneName;
  defects: Defect[];
}

/** More than a dot's diagonal, so that no defect hides on another's dead dot. */
const CLEARANCE_MM = 1.2;

function apart(panel: Panel, first: Defect, second: Defect): boolean {
  const [a, b] = [truthOf(panel, [first])[0]!, truthOf(panel, [second])[0]!];
  const wholeRow = [first, second].some((defect) => 'row' in defect && !('column' in defect));
  const wholeColumn = [first, second].some((defect) => 'column' in defect && !('row' in defect));
  if (wholeRow && wholeColumn) return first.kind !== 'short' && second.kind !== 'short';
  const distanceMm = Math.hypot(wholeRow ? 0 : a.xMm - b.xMm, wholeColumn ? 0 : a.yMm - b.yMm);
  return distanceMm > 0.75 * (a.lengthMm + b.lengthMm) + CLEARANCE_MM;
}

/** Draws until `count` defects lie clear of each other, or the glass seems full. */
function scatter(panel: Panel, count: number, draw: (placed: Defect[]) => Defect): Defect[] {
  const placed: Defect[] = [];
  for (let attempt = 0; attempt < 200 && placed.length < count; attempt++) {
    const defect = draw(placed);
    if (placed.every((other) => apart(panel, defect, other))) placed.push(defect);
  }
  return placed;
}

function several(panel: Panel, random: Random): Defect[] {
  const faults = FUNCTIONAL_KINDS.filter((kind) => kind !== 'no-display');
  return scatter(panel, 3 + indexBelow(random, 3), (placed) => {
    const wantsFault = placed.filter((defect) => !isBlemish(defect)).length < 2 && random() < 0.25;
    return randomDefect(panel, oneOf<CameraKind>(random, wantsFault ? faults : MEASURED_KINDS), random);
  });
}

/** One mark small enough for the usual tables to allow, and one too small to count. */
const allowed = (panel: Panel, random: Random): Defect[] =>
  scatter(panel, 2, (placed) =>
    placed.length > 0
      ? randomSpot(panel, random, between(random, 0.05, 0.07))
      : oneOf(random, [randomSpot, randomPinhole])(panel, random, between(random, 0.125, 0.16)),
  );

function onDotEdge(panel: Panel, random: Random): Defect[] {
  const { column, row } = randomDot(panel.geometry, random);
  const { xMm, yMm } = dotCentreMm(panel.geometry, column, row);
  const [toX, toY] = oneOf(random, [
    [0.5, 0],
    [0, 0.5],
    [-0.5, -0.5],
  ] as const);
  const { widthMm, heightMm } = panel.geometry.dot;
  return [
    { ...randomSpot(panel, random, between(random, 0.12, 0.4)), xMm: xMm + toX * widthMm, yMm: yMm + toY * heightMm },
  ];
}

function onZoneBorder(panel: Panel, random: Random): Defect[] {
  const area = viewingArea(panel.geometry);
  const spot = randomSpot(panel, random, between(random, 0.2, 0.45));
  const [side, offsetMm] = [indexBelow(random, 2), within(random, 0.35)];
  return random() < 0.5
    ? [{ ...spot, xMm: area.xMm + side * area.widthMm + offsetMm }]
    : [{ ...spot, yMm: area.yMm + side * area.heightMm + offsetMm }];
}

function touching(panel: Panel, random: Random): Defect[] {
  const first = randomSpot(panel, random, between(random, 0.25, 0.45));
  const second = { ...randomSpot(panel, random, between(random, 0.15, 0.3)), angleDeg: first.angleDeg };
  const [angle, apartMm] = [((first.angleDeg ?? 0) * Math.PI) / 180, (first.lengthMm + second.lengthMm) / 2];
  return [first, { ...second, xMm: first.xMm + apartMm * Math.cos(angle), yMm: first.yMm + apartMm * Math.sin(angle) }];
}

function crossing(panel: Panel, random: Random): Defect[] {
  const first = randomLine(panel, random);
  const angleDeg = ((first.angleDeg ?? 0) + between(random, 40, 140)) % 180;
  const lengthMm = Math.max(0.6, first.lengthMm * between(random, 0.6, 1));
  return [first, { ...randomLine(panel, random), xMm: first.xMm, yMm: first.yMm, angleDeg, lengthMm }];
}

const ARRANGE: Record<(typeof ARRANGEMENTS)[number], (panel: Panel, random: Random) => Defect[]> = {
  clean: () => [],
  allowed,
  several,
  'dot-edge': onDotEdge,
  'zone-border': onZoneBorder,
  touching,
  crossing,
};

const isArrangement = (name: SceneName): name is keyof typeof ARRANGE => name in ARRANGE;

/** Good units are drawn more often, so that a false reject rate rests on enough of them. */
const DRAW: SceneName[] = [...SCENE_NAMES, 'clean', 'clean', 'allowed', 'allowed', 'several', 'spot', 'pinhole'];

export function randomScene(panel: Panel, seed: number, wanted?: SceneName): Scene {
  const random = seededRandom(seed, 'scene');
  const name = wanted ?? oneOf(random, DRAW);
  return { name, defects: isArrangement(name) ? ARRANGE[name](panel, random) : [randomDefect(panel, name, random)] };
}
