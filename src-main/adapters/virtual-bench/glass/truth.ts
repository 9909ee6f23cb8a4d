import type { Observation } from '../../../../src-shared/panel/finding.ts';
import { activeArea, dotCentreMm, type Geometry, type Panel } from '../../../../src-shared/panel/geometry.ts';
import { isBlemish, type Blemish, type Defect, type Fault } from './defects.ts';
import { deformationEllipse, lineCentre, OUTWARD } from './shapes.ts';

/** A whole column or row is placed at its middle. */
function faultTruth(geometry: Geometry, fault: Fault): Observation {
  const active = activeArea(geometry);
  return {
    ...fault,
    xMm: 'column' in fault ? dotCentreMm(geometry, fault.column, 0).xMm : active.widthMm / 2,
    yMm: 'row' in fault ? dotCentreMm(geometry, 0, fault.row).yMm : active.heightMm / 2,
    lengthMm: 0,
    widthMm: 0,
  };
}

function blemishTruth(geometry: Geometry, blemish: Blemish): Observation {
  const { kind, lengthMm, widthMm } = blemish;
  if (blemish.kind === 'deformation') {
    const { xMm, yMm, angleDeg } = deformationEllipse(geometry, blemish);
    const [outX, outY] = OUTWARD[blemish.edge];
    const outMm = (blemish.form === 'bulge' ? widthMm : -widthMm) / 2;
    const { column, row } = blemish;
    return { kind, xMm: xMm + outX * outMm, yMm: yMm + outY * outMm, lengthMm, widthMm, angleDeg, column, row };
  }
  const { xMm, yMm } = blemish.kind === 'line' ? lineCentre(blemish) : blemish;
  const shape = { kind, xMm, yMm, lengthMm, widthMm, angleDeg: blemish.angleDeg ?? 0 };
  if (!('polarity' in blemish)) return shape;
  return { ...shape, polarity: blemish.polarity, ...(blemish.poweredOnly && { poweredOnly: true }) };
}

const showsUndriven = (defect: Defect) => defect.kind === 'no-display' || ('polarity' in defect && !defect.poweredOnly);

/** What a perfect gauge would report. With no display, that leaves out whatever needs drive to show. */
export function truthOf({ geometry }: Panel, defects: readonly Defect[]): Observation[] {
  const visible = defects.some(({ kind }) => kind === 'no-display') ? defects.filter(showsUndriven) : defects;
  return visible.map((defect) => (isBlemish(defect) ? blemishTruth(geometry, defect) : faultTruth(geometry, defect)));
}
