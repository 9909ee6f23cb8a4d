import { judge } from '../../src-shared/criteria/judge.ts';
import { isFunctional } from '../../src-shared/panel/finding.ts';

const sizeOf = ({ lengthMm, widthMm }) => (lengthMm + widthMm) / 2;
const matters = (finding) => isFunctional(finding.kind) || (finding.zone === 'A' && sizeOf(finding) >= 0.11);
const apartMm = (a, b) => Math.hypot(a.xMm - b.xMm, a.yMm - b.yMm);

function samePlace(known, found) {
  if (isFunctional(known.kind)) {
    return known.kind === found.kind && known.column === found.column && known.row === found.row;
  }
  return !isFunctional(found.kind) && apartMm(known, found) <= 0.25 + known.lengthMm / 4;
}

/** The true verdict, or `any` when the target size error could change it: such a unit is no clear case. */
function trueVerdict(module, truth) {
  const blurred = truth.map((known) =>
    isFunctional(known.kind)
      ? known
      : {
          ...known,
          lengthUncertaintyMm: Math.max(0.02, 0.03 * known.lengthMm),
          widthUncertaintyMm: known.kind === 'line' ? Math.min(0.02, 0.3 * known.widthMm) : 0.02,
          positionUncertaintyMm: 0.05,
        },
  );
  const exact = judge(module, truth);
  return { ...exact, clear: judge(module, blurred).verdict === exact.verdict };
}

/** Tallies results against known defects, by the figures that the manual reports. */
export class GaugeScore {
  counts = Object.fromEntries(
    [
      'units',
      'defects',
      'escapes',
      'falseRejects',
      'undecided',
      'missed',
      'wrongKind',
      'phantoms',
      'borderline',
      'borderlineEscapes',
    ].map((key) => [key, 0]),
  );
  sizeErrors = [];
  /** For each kind, whether each stated interval held the true length and the true width. */
  held = {};
  notes = [];

  add(name, module, truth, result) {
    const note = (key, detail) => {
      this.counts[key]++;
      this.notes.push(`${name}: ${key}: ${JSON.stringify(detail)}`);
    };
    const wanted = trueVerdict(module, truth);
    const detail = { wanted: wanted.verdict, got: result.verdict, reasons: result.reasons.slice(0, 2) };
    this.counts.units++;
    if (!wanted.clear) this.counts.borderline++;
    if (result.verdict === 'accept' && wanted.verdict !== 'accept')
      note(wanted.clear ? 'escapes' : 'borderlineEscapes', detail);
    else if (result.verdict === 'reject' && wanted.verdict === 'accept') note('falseRejects', detail);
    else if (
      result.verdict === 'retake' ||
      (wanted.clear && result.verdict === 'review' && wanted.verdict !== 'review')
    )
      note('undecided', detail);
    const left = [...result.findings];
    for (const known of wanted.findings.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
      const unlike = (found) => apartMm(known, found) + Math.abs(sizeOf(known) - sizeOf(found));
      const [match] = left.filter((found) => samePlace(known, found)).sort((a, b) => unlike(a) - unlike(b));
      if (match) left.splice(left.indexOf(match), 1);
      if (!matters(known)) continue;
      this.counts.defects++;
      if (!match) note('missed', known);
      else if (match.kind !== known.kind) note('wrongKind', { known, match });
      else if (!isFunctional(known.kind)) this.#compareSizes(name, known, match);
    }
    for (const phantom of left.filter(matters)) note('phantoms', phantom);
  }

  #compareSizes(name, known, found) {
    const error = Math.abs(sizeOf(found) - sizeOf(known));
    if (known.kind === 'spot' || known.kind === 'pinhole') this.sizeErrors.push(error);
    const [width, length] = [known.widthMm, known.lengthMm].sort((a, b) => a - b);
    const held = [
      Math.abs(found.lengthMm - length) <= found.lengthUncertaintyMm,
      Math.abs(found.widthMm - width) <= found.widthUncertaintyMm,
    ];
    (this.held[known.kind] ??= []).push(...held);
    if (held.includes(false)) {
      const stated = `${found.lengthMm}±${found.lengthUncertaintyMm} x ${found.widthMm}±${found.widthUncertaintyMm}`;
      this.notes.push(
        `${name}: outside: ${known.kind} ${known.polarity ?? ''} ${length.toFixed(3)} x ${width.toFixed(3)} read as ${stated}`,
      );
    }
  }

  get sizeErrorP95() {
    return this.sizeErrors.toSorted((a, b) => a - b)[Math.ceil(0.95 * this.sizeErrors.length) - 1];
  }

  summary() {
    const share = (held) => `${((100 * held.filter(Boolean).length) / held.length).toFixed(1)}% of ${held.length}`;
    const kinds = Object.entries(this.held).map(([kind, held]) => `${kind} ${share(held)}`);
    return [
      Object.entries(this.counts)
        .map(([key, count]) => `${count} ${key}`)
        .join(', '),
      `spot and pinhole size error, 95th percentile: ${this.sizeErrorP95?.toFixed(4)} mm`,
      `95% intervals that hold the truth: ${share(Object.values(this.held).flat())} (${kinds.join(', ')})`,
    ].join('\n');
  }
}
