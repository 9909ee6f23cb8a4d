import { useWords } from '../../i18n/language.ts';

/** Where each sort of dimension lies on the sketch, found by the words in which the table explains its symbol. */
const CHIP_DIMENSIONS = [
  { meaning: /length along the edge/i, line: 'M80 118H140', x: 110, y: 133 },
  { meaning: /along one edge/i, line: 'M150 118H200', x: 175, y: 133 },
  { meaning: /along the other edge/i, line: 'M208 112L232 82', x: 232, y: 108 },
  { meaning: /reach in from the edge/i, line: 'M150 70L168 46', x: 174, y: 62 },
  { meaning: /depth into the thickness/i, line: 'M70 70V90', x: 60, y: 85 },
  { meaning: /glass thickness/i, line: 'M18 70V106', x: 8, y: 93 },
  { meaning: /glass length/i, line: 'M68 14H238', x: 153, y: 10 },
];
const MARK_DIMENSIONS = [
  { symbol: 'length', line: 'M60 100H180', x: 120, y: 118 },
  { symbol: 'width', line: 'M192 40V88', x: 218, y: 68 },
] as const;

/** A general sketch, not the vendor's own drawing. There is none for symbols that it cannot place. */
export function DefectDrawing({ symbols, meanings }: { symbols: string[]; meanings: Record<string, string> }) {
  const { t } = useWords();
  const chip = CHIP_DIMENSIONS.flatMap(({ meaning, ...place }) => {
    const label = symbols.find((symbol) => meaning.test(meanings[symbol] ?? ''));
    return label ? [{ label, ...place }] : [];
  });
  const atCorner = Object.values(meanings).some((meaning) => /along the other edge/i.test(meaning));
  const mark = MARK_DIMENSIONS.filter(({ symbol }) => symbols.includes(symbol));
  const dimensions = chip.length > 0 ? chip : mark.map((each) => ({ ...each, label: t(`manual.${each.symbol}`) }));
  if (dimensions.length === 0) return null;
  return (
    <svg viewBox="0 -4 250 142" width={250} role="img" aria-label={t('manual.drawing')} style={{ flex: 'none' }}>
      <marker
        id="dimension-end"
        viewBox="0 0 6 6"
        refX={6}
        refY={3}
        markerWidth={5}
        markerHeight={5}
        orient="auto-start-reverse"
      >
        <path d="M0 0L6 3L0 6z" fill="currentColor" />
      </marker>
      <g stroke="currentColor" strokeLinejoin="round">
        {chip.length > 0 ? (
          <>
            <path d="M30 70L68 22H238V58L200 106H30z" fill="#4dabf733" />
            <path d="M30 70H200L238 22M200 70V106" fill="none" />
            <path
              d={atCorner ? 'M150 70L224 40L200 90z' : 'M80 70L104 50L128 46L140 70L126 87L102 90z'}
              fill="#fa5252aa"
            />
          </>
        ) : (
          <ellipse cx={120} cy={64} rx={60} ry={24} fill="#fa5252aa" />
        )}
      </g>
      {dimensions.map(({ label, line, x, y }) => (
        <g key={label}>
          <path d={line} stroke="currentColor" markerStart="url(#dimension-end)" markerEnd="url(#dimension-end)" />
          <text x={x} y={y} fill="currentColor" textAnchor="middle" fontSize={14} fontWeight={700}>
            {label}
          </text>
        </g>
      ))}
    </svg>
  );
}
