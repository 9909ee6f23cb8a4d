import { activeArea, type Geometry, type Panel } from '../../../src-shared/panel/geometry.ts';
import type { MeasuredGeometry } from '../../../src-shared/panel/optics.ts';
import { isSelected, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { CAUSES } from './causes.ts';
import { UnusablePicture, type Frame } from './frame/decode.ts';
import { DotFinder, inkSign } from './locate/dot-edges.ts';
import { scaleAt, toGlass } from './locate/fit-map.ts';
import { axesOf, placesIn, seekDots } from './locate/lattice.ts';
import { locate } from './locate/locate.ts';
import type { Location } from './locate/place.ts';
import { windowOnGlass } from './locate/rim.ts';
import { findOutlines } from './locate/window.ts';
import { LeastSquares } from './math/least-squares.ts';
import { layDots } from './model/dot-grid.ts';
import { laySheet } from './model/sheet.ts';
import { viewFrame } from './detect/view.ts';
import { Workspace } from './model/workspace.ts';
import { rounded } from './optics/colour.ts';

/** The geometry in which this picture's dots would stand true, at about the assumed scale and with square pixels. */
function refined(
  frame: Frame,
  panel: Panel,
  pattern: Pattern,
  { map }: Location,
): { geometry: Geometry; dotsFound: number } {
  const { geometry } = panel;
  const { across, down } = axesOf(geometry);
  const places = placesIn(geometry, 0, across.count - 1, 0, down.count - 1).filter(({ column, row }) =>
    isSelected(geometry, pattern, column, row),
  );
  const dots = seekDots(new DotFinder(frame, panel), map, places, 0).map((dot) => ({ ...dot, ...toGlass(map, dot) }));
  const pitches = (key: 'column' | 'row', side: 'xMm' | 'yMm', perCell: number, scale: number) => {
    const problem = new LeastSquares(3);
    for (const dot of dots) problem.add([1, dot[key] % perCell, Math.floor(dot[key] / perCell)], scale * dot[side]);
    return problem.solve().slice(1) as [number, number];
  };
  const scale = scaleAt(map, map.centreXMm, map.centreYMm);
  const [dotX, cellX] = pitches('column', 'xMm', geometry.dotsPerCell.columns, 1);
  const [dotY, cellY] = pitches('row', 'yMm', geometry.dotsPerCell.rows, scale.y / scale.x);
  const dot = {
    widthMm: (geometry.dot.widthMm * dotX) / across.pitchMm,
    heightMm: (geometry.dot.heightMm * dotY) / down.pitchMm,
  };
  const pitch = { dotPitch: { widthMm: dotX, heightMm: dotY }, cellPitch: { widthMm: cellX, heightMm: cellY } };
  return { geometry: { ...geometry, dot, ...pitch }, dotsFound: dots.length };
}

function located(frame: Frame, panel: Panel, pattern: Pattern): Location {
  const location = locate(frame, panel, pattern, findOutlines(frame));
  if (typeof location === 'object') return location;
  throw new UnusablePicture(location ? CAUSES.mismatch(location, panel.geometry) : CAUSES.noRuler);
}

/**
 * Measures a module whose geometry is known only roughly, from a picture taken square on. `activeWidthMm` is the
 * caliper reading from the left edge of the first dot to the right edge of the last.
 */
export function measureGeometry(
  frame: Frame,
  assumed: Panel,
  pattern: Pattern,
  activeWidthMm: number,
): MeasuredGeometry {
  const rough = { ...assumed, geometry: refined(frame, assumed, pattern, located(frame, assumed, pattern)).geometry };
  const { geometry, dotsFound } = refined(frame, rough, pattern, located(frame, rough, pattern));
  const { map, rim } = located(frame, { ...assumed, geometry }, pattern);
  const window = rim && windowOnGlass(rim, map);
  const grid = layDots(geometry, laySheet(geometry, map, window));
  const { shape } = viewFrame(new Workspace(), grid, inkSign(assumed), { pattern, frame, map }, undefined);
  const dot = { widthMm: shape.across.size * grid.sheet.stepMm, heightMm: shape.down.size * grid.sheet.stepMm };
  const scale = activeWidthMm / activeArea({ ...geometry, dot }).widthMm;
  const scaled = ({ widthMm, heightMm }: Geometry['dot']) => ({
    widthMm: rounded(scale * widthMm, 3),
    heightMm: rounded(scale * heightMm, 3),
  });
  return {
    dot: scaled(dot),
    dotPitch: scaled(geometry.dotPitch),
    cellPitch: scaled(geometry.cellPitch),
    ...(window && { window: scaled(window) }),
    dotsFound,
  };
}
