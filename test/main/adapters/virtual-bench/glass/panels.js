const size = (widthMm, heightMm) => ({ widthMm, heightMm });

/** Two characters, so that a frame takes a few milliseconds. */
export const SMALL = {
  polarity: 'positive',
  look: { background: 'yellow-green' },
  geometry: {
    cells: { columns: 2, rows: 1 },
    dotsPerCell: { columns: 5, rows: 8 },
    dot: size(0.5, 0.6),
    dotPitch: size(0.6, 0.7),
    cellPitch: size(3.6, 0),
    viewingArea: size(11, 10),
  },
};

export const SMALL_NEGATIVE = { ...SMALL, polarity: 'negative', look: { background: 'blue' } };

export const GRAPHIC = {
  polarity: 'positive',
  look: { background: 'white' },
  geometry: {
    cells: { columns: 1, rows: 1 },
    dotsPerCell: { columns: 16, rows: 12 },
    dot: size(0.48, 0.48),
    dotPitch: size(0.52, 0.52),
    cellPitch: size(0, 0),
    viewingArea: size(11, 9),
  },
};
