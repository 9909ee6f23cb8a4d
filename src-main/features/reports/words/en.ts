// Every word that the lot report prints, apart from those on record: names, reasons, clauses and readings.

import { RESOLVED_WORDS } from '../../../../src-shared/criteria/resolving.ts';

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Kinds and classes are named by the criteria tables, so one that is not listed prints under its own name. */
const named = (names: Record<string, string>) => (name: string) =>
  Object.hasOwn(names, name) ? String(names[name]) : name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

const UNITS = new Map(
  Object.entries({ V: 'V', Us: 'µs', Ms: 'ms', Ns: 'ns', Mm: 'mm', Hz: 'Hz', Khz: 'kHz', Ma: 'mA' }),
);

/** A catalog path such as geometry.cellPitch, as words. */
function fieldName(field: string): string {
  const parts = field
    .split(/\.|(?=[A-Z])/)
    .map((part) => (UNITS.has(part) ? `(${UNITS.get(part) ?? ''})` : part.toLowerCase()));
  return named({})(parts.join(' '));
}

export const ENGLISH = {
  language: 'en',
  title: 'Incoming inspection report',
  runningHead: (lot: string, part: string) => `Lot ${lot}  ·  ${part}`,
  page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  issued: (time: string) => `Issued ${time} by lcd-iqc`,
  simulated: 'SIMULATED',
  simulatedNote: 'SIMULATED: no real part was inspected',
  defectClass: named({}),
  withClass: (text: string, defectClass: string) => `${text} (${defectClass})`,
  kind: named({ 'open-segment': 'Open segment (dead column)', 'open-common': 'Open common (dead row)' }),
  lotVerdict: { accept: 'LOT ACCEPTED', reject: 'LOT REJECTED', pending: 'VERDICT PENDING' },
  classVerdict: { accept: 'Accept', reject: 'Reject', pending: 'Pending' },
  verdict: { accept: 'Accept', reject: 'Reject', review: 'Review', retake: 'Retake', pending: 'Pending' },
  more: (number: number) => `and ${number} more`,
  comma: ', ',
  semicolon: '; ',
  betweenSentences: ' ',
  bracketed: (text: string, remark: string) => `${text} (${remark})`,

  lot: {
    supplier: 'Supplier',
    lot: 'Lot number',
    part: 'Part',
    maker: 'Manufacturer',
    size: 'Lot size',
    received: 'Received',
    inspected: 'Inspected',
    criteria: 'Criteria',
    units: (number: number) => count(number, 'unit'),
    progress: (done: number, wanted: number, days: string) => `${done} of ${wanted}${days && `, ${days}`}`,
    days: (first: string, last: string) => (first === last ? first : `${first} to ${last}`),
    revision: (source: string, revision: string) => `${source} (${revision})`,
  },

  plan: {
    title: 'Sampling plan and counts',
    columns: ['Class', 'AQL', 'Sample', 'Ac', 'Re', 'Inspected', 'Defective', 'Undecided', 'Result'],
    severity: { normal: 'normal', tightened: 'tightened', reduced: 'reduced' },
    applied: (edition: string, severity: string, level: string, letter: string) =>
      `Applied: ${edition}, single sampling, ${severity} inspection, level ${level}, code letter ${letter}.`,
    cited: (edition: string) => `The datasheet cites: ${edition}.`,
    key: 'Ac and Re count defective units: up to Ac accepts, Re or more rejects. Each class is judged on its own sample, counted from the first unit. Undecided units await a person.',
  },

  map: {
    title: 'Defect map',
    zone: (name: string) => `Zone ${name}`,
    caption:
      'All sampled units together, seen from the front. Positions are to scale and symbols are not. Numbers are places in the sample.',
    empty: 'No mark or faulty dot was found on the sampled units.',
    thinned: (shown: number, total: number) => `The gravest ${shown} of ${total} findings are drawn.`,
    legend: { exceeds: 'Exceeds a limit', open: 'Left to a person', allowed: 'Allowed', neglected: 'Not counted' },
    tally: ['Kind', 'Findings', 'Units', 'Exceeding a limit', 'Left to a person'],
  },

  units: {
    title: 'Defective units and units for review',
    heading: (position: number | null, serial: string) => `No. ${position ?? '-'}  ·  ${serial}`,
    outcome: {
      exceeds: 'Exceeds the limit',
      doubtful: 'Too near a limit to call',
      referred: 'For a person to judge',
      allowed: 'Allowed',
      neglected: 'Not counted',
    },
    columns: ['Finding', 'Size', 'Place', 'Outcome', 'Clause'],
    polarity: { dark: 'dark', bright: 'bright' },
    poweredOnly: 'only when driven',
    size: (figure: string) => `Size ${figure} mm`,
    length: (figure: string) => `Length ${figure} mm`,
    width: (figure: string) => `Width ${figure} mm`,
    point: (x: string, y: string, zone: string) => `x ${x}, y ${y} mm, zone ${zone}`,
    column: (index: number) => `column ${index}`,
    row: (index: number) => `row ${index}`,
    wholeDisplay: 'Whole display',
    noClause: 'Not covered by the criteria',
    picture: (pattern: string, hash: string) => `Pattern: ${pattern}\nSHA-256: ${hash}…`,
    wholePicture: 'Whole picture, not to scale',
    noPicture: 'No picture is on record.',
    unreadablePicture: 'The stored picture could not be read.',
    millimetres: (length: number) => `${length} mm`,
    moreFindings: (number: number) => `${count(number, 'further finding')} on record.`,
    moreReasons: (number: number) => `${count(number, 'further reason')} on record.`,
    decision: (verdict: string, who: string, at: string, why: string) => `Decided by ${who}, ${at}: ${verdict}. ${why}`,
    failedCheck: (title: string, defectClass: string, clause: string) =>
      `Manual check failed: ${title} (${defectClass}; ${clause}).`,
    checkedBy: (who: string, at: string, note: string) => `Checked by ${who}, ${at}. ${note}`,
    corrected: (number: number) => `This corrects ${count(number, 'earlier record')}.`,
  },

  checks: {
    title: 'Open and waived checks',
    none: 'No check is open or waived.',
    blocking: 'Verdict waits',
    open: 'Open',
    waived: 'Waived',
    waiver: (who: string, at: string, why: string) => `Manual checks waived by ${who}, ${at}: ${why}`,
    notChecked: 'Not checked',
    missingPattern: (pattern: string) => `There is no picture of the ${pattern} pattern.`,
    manual: 'Manual checks',
    recorded: (done: number, units: number) =>
      `Recorded for ${done} of ${count(units, 'unit')}. The camera does not cover:`,
    limit: 'Optical limit',
    retake: 'Retake',
    wiped: 'Wiped and retaken',
    wipedNote: 'Both sets of pictures are on record.',
    retakeNote: 'Not counted against the lot.',
    units: (serials: string) => `Serials: ${serials}`,
  },

  optics: {
    title: 'Optical checks',
    columns: ['Check', 'Readings', 'Limit', 'Units'],
    to: ' to ',
    counted: (number: number, outcome: string) => `${number} ${outcome}`,
    colour: (x: string, y: string, apart: string) => `x ${x}\ny ${y}${apart && `\n${apart} from the sample`}`,
    sample: (source: string, who: string, at: string, why: string, id: string) =>
      `Limit sample ${id.slice(0, 8)}: ${source}, approved by ${who}, ${at} (${why}).`,
    noSample: 'No limit sample applied, so these checks could send a unit to review but not reject it.',
    burst: "Response time (10% to 90%) and flicker are measured on a bench, on the lot's first units.",
  },

  resolving: {
    title: 'What this bench resolves',
    columns: ['Criterion', 'Clause', 'Finest limit', 'On this bench'],
    status: RESOLVED_WORDS,
    key: (benchMm: number) =>
      `The poorest pictures measure ${benchMm} mm from edge to edge. A dot's size stands in where a criterion prints none.`,
  },

  basis: {
    bench: 'Bench',
    noBench: 'Pictures taken elsewhere and handed in',
    benchUnits: (bench: string, units: number) => `${bench} (${count(units, 'unit')})`,
    title: 'Basis of judgement',
    measuring: 'Measuring',
    method:
      'Extents are taken at half contrast, with the dot pitch as the ruler. Size is (length + width) / 2, and ± gives a 95% interval. Places are measured from the top left corner of the first dot, y downwards; columns and rows count from 0.',
    rule: 'Decision rule',
    guardBand: (multiples: string) =>
      `The camera rejects a unit only if a limit is exceeded after allowing for uncertainty (guard band: ${multiples} × the interval). It accepts only if every limit is met wherever the true sizes lie within that band. In between, a person decides. An optical reading rejects only against an approved limit sample, when it misses by more than the allowance and the guard band times the allowance together.`,
    datasheet: 'Datasheet',
    reading: (section: string) => `Reading of ${section}`,
    assumed: 'Assumed value',
    assumption: (field: string, value: string, why: string) => `${fieldName(field)}${value && `: ${value}`}. ${why}`,
    /** A key, or true or false, within an assumed value. */
    valueWord: (word: string) => word,
  },

  list: {
    title: 'Units in the sample',
    columns: ['No.', 'Serial', 'Result'],
    none: 'No unit has been inspected yet.',
    key: '* Manual checks are still open.',
  },

  signatures: {
    title: 'Signatures',
    roles: ['Inspected by', 'Approved by (QA)', 'Acknowledged by (supplier)'],
    lines: ['Name', 'Signature', 'Date'],
  },
};
