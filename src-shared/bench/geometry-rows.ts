import type { GeometryReading } from './bench-setup.ts';

/** The dimensions that a picture gives. A cell pitch means nothing along an axis with a single cell. */
export function geometryRows({ catalog, measured }: Pick<GeometryReading, 'catalog' | 'measured'>) {
  const cells = { widthMm: catalog.cells.columns, heightMm: catalog.cells.rows };
  return (['dot', 'dotPitch', 'cellPitch'] as const).flatMap((field) =>
    (['widthMm', 'heightMm'] as const)
      .filter((side) => field !== 'cellPitch' || cells[side] > 1)
      .map((side) => {
        const [catalogMm, measuredMm] = [catalog[field][side], measured[field][side]];
        return { field, side, catalogMm, measuredMm, percent: Math.round(1000 * (measuredMm / catalogMm - 1)) / 10 };
      }),
  );
}
