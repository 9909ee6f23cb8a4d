import type { Examination, FrameFacts } from '../../../src-shared/panel/examination.ts';
import type { Geometry } from '../../../src-shared/panel/geometry.ts';

/** Whether a checker, turned upside down, becomes the inverse one. Nothing else on the glass tells up from down. */
const showsHalfTurn = ({ dotsPerCell }: Geometry) => (dotsPerCell.columns + dotsPerCell.rows) % 2 === 1;

const isLocated = ({ frames }: Examination) => frames.some(({ map }) => map);

/** Undoes one clockwise quarter turn, so that the facts fit the picture as it is stored. */
function turnedBack({ map, widthPx, heightPx, ...facts }: FrameFacts): FrameFacts {
  const y = map?.x.map((term, at) => (at === 0 ? widthPx - 1 : 0) - term) ?? [];
  return { ...facts, widthPx: heightPx, heightPx: widthPx, ...(map && { map: { ...map, x: map.y, y } }) };
}

/** Pictures that cannot be judged as they lie are tried at the other quarter turns that could make a difference. */
export async function atAnyTurn(
  geometry: Geometry,
  asTheyLie: Examination,
  examineTurned: (turns: number) => Promise<Examination>,
): Promise<Examination> {
  async function turned(turns: number): Promise<Examination> {
    const examination = await examineTurned(turns);
    let { frames } = examination;
    for (let turn = 0; turn < turns; turn++) frames = frames.map(turnedBack);
    return { ...examination, frames };
  }
  // A marked fault of the bench is found only where the dots were read aright.
  const isSettled = ({ retake, regions }: Examination) => retake.length === 0 || regions !== undefined;
  if (isSettled(asTheyLie)) return asTheyLie;
  const turns = isLocated(asTheyLie) ? 0 : 1;
  const found = turns === 0 ? asTheyLie : await turned(turns);
  if (!isLocated(found)) return asTheyLie;
  if (isSettled(found) || !showsHalfTurn(geometry)) return found;
  const upended = await turned(turns + 2);
  return isSettled(upended) ? upended : found;
}
