import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgeLot } from '../../../src-shared/lot/lot-verdict.ts';

const signed = { who: 'QA', at: '2026-01-05T08:00:00.000Z', why: 'Test' };
const module = { criteria: { vendor: 'V', items: [{ id: '7', title: 'Chip', class: 'minor', manual: true }] } };
const RESULTS = {
  '.': { verdict: 'accept', defectClass: null, possibleClasses: [] },
  M: { verdict: 'reject', defectClass: 'major', possibleClasses: [] },
  m: { verdict: 'reject', defectClass: 'minor', possibleClasses: [] },
  C: { verdict: 'reject', defectClass: 'critical', possibleClasses: [] },
  B: { verdict: 'reject', defectClass: 'major', defectClasses: ['major', 'minor'], possibleClasses: [] },
  '!': { verdict: 'reject', defectClass: 'minor', possibleClasses: ['major'] },
  '?': { verdict: 'review', defectClass: null, possibleClasses: ['minor'] },
  '*': { verdict: 'review', defectClass: null, possibleClasses: ['major', 'minor'] },
  r: { verdict: 'retake', defectClass: null, possibleClasses: [] },
};

/** A character of RESULTS an attempt. Major is judged on 4 units at 0/1, minor on 6 at 1/2. */
function judge(sample, { waiver = signed, minor = { accept: 1, reject: 2 }, amend = () => ({}) } = {}) {
  const classes = [
    { name: 'major', sampleSize: 4, accept: 0, reject: 1 },
    { name: 'minor', sampleSize: 6, ...minor },
  ];
  let position = 0;
  const attempts = [...sample].map((mark, index) => ({
    serial: `U${index + 1}`,
    position: mark === 'r' ? null : ++position,
    result: RESULTS[mark],
    manualOutcomes: [],
    decisions: [],
    ...amend(mark, index),
  }));
  return judgeLot({ lot: {}, module, plan: { sampleSize: 6, classes }, waiver, attempts });
}

describe('a lot', () => {
  it.each([
    ['......', 'accept', 'with no defective'],
    ['..m...', 'accept', 'at Ac'],
    ['..m..m', 'reject', 'at Re'],
    ['M', 'reject', 'as soon as Re is reached'],
    ['C', 'reject', 'on a class graver than any in the plan'],
    ['.....', 'pending', 'though its last unit could not reach Re'],
    ['.....r', 'pending', 'as a retake does not count'],
    ['rr......', 'accept', 'as a retake does not count against it'],
    ['...M..', 'reject', "on the last unit of a class's sample"],
    ['....M.', 'pending', 'with a major defective beyond the major sample'],
    ['....BB', 'reject', 'on two minor defectives that are major too, beyond the major sample'],
    ['....C.', 'reject', 'on a critical defective beyond any sample that counts it'],
    ['?.....', 'accept', 'when an open review cannot reach Re'],
    ['?m....', 'pending', 'when an open review can'],
    ['??....', 'pending', 'when two together can'],
    ['*.....', 'pending', 'when a review could be major'],
    ['....*.', 'pending', 'when that review is beyond the major sample, as it could need a ruling'],
    ['!.....', 'pending', 'when a minor defective could be major'],
    ['*M....', 'reject', 'whatever is open'],
  ])('%s is %s %s', (sample, verdict) => {
    expect(judge(sample).verdict).toBe(verdict);
  });

  it('is accepted between Ac and Re, and says what follows', () => {
    const lot = judge('mm....', { minor: { accept: 1, reject: 3 } });
    expect(lot.verdict).toBe('accept');
    expect(lot.reasons[1]).toMatch(/between Ac and Re/);
  });

  it('gives its reasons, and names defectives to set aside', () => {
    expect(judge('.M').reasons[0]).toBe(
      '1 major defective in the first 2 of 4 units (Ac 0, Re 1): the rejection number is reached.',
    );
    expect(judge('m...m.', { minor: { accept: 2, reject: 3 } }).reasons).toContain('Set aside as defective: U1, U5.');
  });

  it('waits for manual checks only while they could reach Re', () => {
    const checkedFirst = (count) => ({
      waiver: null,
      amend: (_, index) => (index < count ? { manualOutcomes: [{ failed: [] }] } : {}),
    });
    expect(judge('......', checkedFirst(4))).toMatchObject({
      verdict: 'pending',
      openChecks: [{ kind: 'manual', serials: ['U5', 'U6'], blocking: true }],
    });
    expect(judge('......', checkedFirst(5))).toMatchObject({ verdict: 'accept', openChecks: [{ blocking: false }] });
  });

  it('counts a unit with a major and a minor defect as one major defective', () => {
    const lot = judge('M', { amend: () => ({ manualOutcomes: [{ failed: [{ defectClass: 'minor' }] }] }) });
    expect(lot.counts.map((count) => count.defectives)).toEqual([1, 0]);
  });

  it('keeps a certain defect when a person clears the doubtful one', () => {
    const lot = judge('!', { amend: () => ({ decisions: [{ verdict: 'accept', defectClass: null }] }) });
    expect(lot.units[0]).toMatchObject({ verdict: 'reject', defectClass: 'minor', reviewOpen: false });
  });

  it('is accepted exactly when no way of settling its reviews rejects it', () => {
    const ends = { '?': '.m', '*': '.mMB', '!': 'mB' };
    const settlements = (marks) =>
      marks.reduce((all, mark) => all.flatMap((start) => [...(ends[mark] ?? mark)].map((end) => start + end)), ['']);
    const samples = fc.array(fc.constantFrom(...'......mM?*!'), { minLength: 6, maxLength: 6 });
    const agrees = (marks) =>
      (judge(marks).verdict === 'accept') === settlements(marks).every((each) => judge(each).verdict === 'accept');
    return fc.assert(fc.property(samples, agrees), { numRuns: 500 });
  });
});
