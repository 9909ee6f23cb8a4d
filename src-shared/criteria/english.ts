import { toMicrometres, type Comparison } from '../catalog/condition.ts';
import { missWords } from '../optics/english.ts';
import { isFunctional } from '../panel/finding.ts';
import type { MarkedRegion, UnexplainedCause } from '../panel/region.ts';
import type { Doubt, Explanation, Subject, Tally } from './result.ts';

const RELATIONS = { '<': 'under', '<=': 'up to', '>': 'above', '>=': 'at least' } as const;

const NO_BAND = 'outside every allowed size';

/** Kinds whose names need more than their hyphens removed. */
const KIND_NAMES = new Map([['pcb-defect', 'PCB defect']]);

const kindName = (kind: string) => KIND_NAMES.get(kind) ?? kind.replaceAll('-', ' ');

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const kindInEnglish = (kind: string): string => capitalised(kindName(kind));

/** Two decimals, and the third where it could decide a verdict. */
const figure = (mm: number) => (toMicrometres(mm) / 1000).toFixed(3).replace(/0$/, '');

export const measurement = (mm: number, uncertaintyMm = 0): string =>
  uncertaintyMm > 0 ? `${figure(mm)} ± ${figure(uncertaintyMm)}` : figure(mm);

function extentWords(subject: Subject, withUncertainty: boolean): string {
  const { kind, lengthMm, widthMm, measures = {} } = subject;
  const entered = Object.entries(measures).map(([symbol, value]) => `${symbol} = ${value}`);
  if (entered.length > 0) return ` (${entered.join(', ')})`;
  if (lengthMm === 0) return '';
  const { lengthUncertaintyMm: along = 0, widthUncertaintyMm: across = 0 } = withUncertainty ? subject : {};
  if (kind === 'line') return ` ${measurement(lengthMm, along)} mm long and ${measurement(widthMm, across)} mm wide`;
  return ` ${measurement((lengthMm + widthMm) / 2, (along + across) / 2)} mm`;
}

function subjectWords(subject: Subject): string {
  const { kind, column, row, zone } = subject;
  const name = capitalised(kindName(kind));
  if (!isFunctional(kind)) return `${name}${extentWords(subject, false)} in zone ${zone}`;
  const place = [column === undefined ? [] : `column ${column}`, row === undefined ? [] : `row ${row}`].flat();
  return place.length > 0 ? `${name} at ${place.join(', ')}` : name;
}

function bandWords(band: Comparison[], kinds: string[]): string {
  const words = band.map(({ quantity, relation, printed }, at) => {
    // A line's reason gives two extents, so there even the size has to be named.
    const understood = band[at - 1]?.quantity === quantity || (quantity === 'size' && !kinds.includes('line'));
    const bound = printed.replace(/\bdot(Width|Height|Size)\b/, (_, measure: string) => `dot ${measure.toLowerCase()}`);
    return `${understood ? '' : `${quantity} `}${RELATIONS[relation]} ${bound}`;
  });
  return words.join(' and ');
}

function doubtWords({ subject, band, kind, zone, nearBorder }: Doubt): string {
  const named = `${capitalised(kindName(subject.kind))}${extentWords(subject, true)}`;
  const where = nearBorder ? `at the border of zone ${zone}: may be inside it and` : `in zone ${zone}: may be`;
  const otherKind = kind === subject.kind ? '' : `a ${kindName(kind)}, `;
  return `${named} ${where} ${otherKind}${bandWords(band, [subject.kind, kind]) || NO_BAND}`;
}

function tallyWords({ findings, kinds, zones, band, title, allowed }: Tally): string {
  const noun = kinds.length === 1 ? kindName(kinds.join()) : 'finding';
  const counted = `${findings.length} ${noun}${findings.length === 1 ? '' : 's'} in zone ${zones.join(' or ')}`;
  const rule = title ?? bandWords(band, kinds);
  return `${counted}: ${rule === '' ? '' : `${rule}, `}${allowed === 0 ? 'none' : allowed} allowed`;
}

const REGIONS: Record<UnexplainedCause, string> = {
  dark: 'is darker than the glass around it: a stain, a weak backlight or a shadow',
  bright: 'is brighter than the glass around it: a light leak, a film or a reflection',
  colour: 'differs in colour from the glass around it',
  contrast: 'has dots of weak or uneven contrast',
  mark: 'holds a mark that could not be measured',
  changing: 'changes between the pictures in a way that the patterns do not explain',
  unexamined: 'could not be examined: it is hidden or overexposed',
};

/** A region's size and its centre, to a tenth of a millimetre. */
export function regionFigures({ box }: MarkedRegion): string[] {
  const { xMm, yMm, widthMm, heightMm } = box;
  return [widthMm, heightMm, xMm + widthMm / 2, yMm + heightMm / 2].map((mm) => mm.toFixed(1));
}

/** A reason in an inspector's words. */
export function inEnglish({ code, params }: Explanation): string {
  switch (code) {
    case 'not-permitted':
      return `${subjectWords(params.subject)}: not permitted (${params.clause})`;
    case 'none-allowed': {
      const band = bandWords(params.band, [params.subject.kind]) || NO_BAND;
      return `${subjectWords(params.subject)}: ${band}, none allowed (${params.clause})`;
    }
    case 'may-exceed':
      return `${doubtWords(params)}, where none is allowed (${params.clause})`;
    case 'limit-sample':
      return `${subjectWords(params.subject)}: a person must judge it, by the limit sample if there is one (${params.clause})`;
    case 'not-measured':
      return `${subjectWords(params.subject)}: measure ${params.symbols.join(', ')} to judge it (${params.clause})`;
    case 'not-covered':
      return `${subjectWords(params.subject)}: the criteria do not cover it, so agree it with the supplier`;
    case 'too-many':
    case 'within-allowance':
      return `${tallyWords(params)} (${params.clause})`;
    case 'maybe-too-many':
      return `Possibly ${tallyWords(params)}; measuring uncertainty leaves it open (${params.clause})`;
    case 'exceeds-either-way':
      return 'Whichever way the uncertain findings fall, one of the following criteria is exceeded';
    case 'no-findings':
      return 'No defect found';
    case 'not-counted':
      return `${params.count} finding${params.count === 1 ? '' : 's'} not counted, by size or by zone`;
    case 'missing-patterns':
      return `No picture of ${params.patterns.join(', ')}: the checks that need one were not made`;
    case 'optical-miss':
      return missWords(params.miss, params.dots);
    case 'other-rig':
      return 'The limit sample was photographed with another camera or at another scale: approve it anew on this bench';
    case 'unexplained': {
      const [width, height, x, y] = regionFigures(params.region);
      return `A region of ${width} x ${height} mm at (${x}, ${y}) mm ${REGIONS[params.region.cause]}. A person must look at it`;
    }
    case 'bus-failed':
      return `Bus test failed: ${params.fault}. It failed again after reseating, and a known good unit passed on this bench`;
    case 'high-current':
      return `Supply current reads ${params.currentMa.toFixed(2)} mA against a limit of ${params.limitMa} mA. Confirm it with a meter`;
    case 'unchecked':
      return `Not checked: ${params.text}`;
    case 'retake':
      return params.text;
  }
}
