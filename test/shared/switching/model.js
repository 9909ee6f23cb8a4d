// The switching rules as a clerk would keep them, with counters and typed-in tables. It shares no code with the product.

/** Ac at one AQL step tighter, on the normal and tightened tables. */
const TIGHTER_AC = { 2: 1, 3: 2, 5: 3 };
/** Table VIII, as [least units, limit], for the AQLs that the tests use. */
const LIMITS = {
  0.65: [
    [2000, 8],
    [1250, 4],
    [800, 2],
    [320, 0],
  ],
  1.5: [
    [2000, 22],
    [1250, 13],
    [800, 7],
    [500, 3],
    [320, 1],
    [130, 0],
  ],
};

export class Clerk {
  steady = false;

  constructor(standard) {
    this.standard = standard;
    this.enter('normal');
  }

  enter(state) {
    Object.assign(this, { state, sinceRejection: Infinity, rejected: 0, run: [], score: 0 });
  }

  get earned() {
    if (this.state !== 'normal') return false;
    if (this.standard === 'gb2828') return this.score >= 30;
    for (let count = 10; count <= this.run.length; count++) {
      const lots = this.run.slice(-count);
      const total = (field) => lots.reduce((sum, lot) => sum + lot[field], 0);
      const row = LIMITS[lots[0].aql].find(([least]) => total('inspected') >= least);
      if (row) return total('defectives') <= row[1];
    }
    return false;
  }

  rejection() {
    this.rejected++;
    if (this.state === 'reduced') this.enter('normal');
    else if (this.state === 'normal' && this.sinceRejection <= 3) this.enter('tightened');
    else if (this.state === 'tightened' && this.rejected === 5) this.enter('discontinued');
    else Object.assign(this, { sinceRejection: 0, run: [], score: 0 });
  }

  acceptance(lot) {
    const easier = { normal: ['reduced'], tightened: ['reduced', 'normal'], reduced: [] }[this.state];
    if (easier.includes(lot.severity)) return;
    this.run.push(lot);
    this.sinceRejection++;
    if (lot.accept <= 1) this.score += 2;
    else this.score = lot.defectives <= TIGHTER_AC[lot.accept] ? this.score + 3 : 0;
    if (this.state === 'tightened' && this.run.length === 5) this.enter('normal');
    else if (this.state === 'reduced' && lot.defectives > lot.accept) this.enter('normal');
  }

  note(step) {
    const { kind } = step;
    if (kind === 'lot' && this.state !== 'discontinued') {
      if (step.verdict === 'reject') this.rejection();
      else this.acceptance(step);
    }
    if (kind === 'steady') this.steady = true;
    if (kind === 'irregular') this.steady = false;
    if (['irregular', 'withdraw'].includes(kind) && this.state === 'reduced') this.enter('normal');
    if (kind === 'reduce' && this.steady && this.earned) this.enter('reduced');
    if (kind === 'resume' && this.state === 'discontinued') this.enter('tightened');
  }
}
