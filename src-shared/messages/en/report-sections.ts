export const disposition = {
  names: { release: 'Release', return: 'Return to supplier', sort: 'Sort 100%', concession: 'Use under concession' },
  inForce: 'In force',
  earlier: 'Earlier',
  open: 'None. No manager has signed the lot as it now stands.',
  signed: '{{disposition}} (computed verdict: {{verdict, lower}})',
  sort: 'Sort',
  sorted: '{{good}} good, {{defective}} defective, {{undecided}} undecided and {{remaining}} not yet inspected, the sample included.',
} as const;

export const lotTerms = {
  title: 'Switching state',
  state: 'All classes',
  inspection: { normal: 'Normal inspection.', tightened: 'Tightened inspection.', reduced: 'Reduced inspection.' },
  instead: '{{applied}} The history called for {{state, lower}}',
  notKept: 'No switching history was kept for this lot.',
  replanned: 'Plan renewed',
  stricter: 'The state grew stricter before the first unit, so the lot took the state above.',
  resubmitted: 'Resubmission',
  original: 'This presents lot {{lot}} again, and has no part in switching.',
  overrides: 'Overrides',
  noOverride: 'None.',
  severity: 'Chosen severity',
  eased: 'Weaker plan',
  milder: 'Made milder',
  screening: "Supplier's screening",
  agreed: '{{reference}}: {{changes}}.',
  level: 'level {{level}}',
  critical: 'critical at AQL {{aql}}: {{kinds}}',
  waived: 'Waived by {{who}}.',
  units: 'Units',
  touched: '{{amended}} with changed findings, {{decided}} decided by a person, {{voided}} voided. Each is listed below.',
} as const;

export const conditions = {
  stated: 'Stated by the factory',
  noneStated: 'No light, temperature or viewing distance was on record',
  pictures: 'Pictures',
  scale: '{{range}} mm a pixel',
  current: 'Supply current',
  checkedBy: 'Manual checks by',
} as const;

export const pareto = {
  title: 'Defects by cause (Pareto)',
  columns: ['Cause', 'Units', '', 'Cumulative'],
  none: 'No defective unit was found.',
  key: 'A unit with two causes is counted under both.',
} as const;

export const unitSheet = {
  title: 'Unit sheet',
  voided: 'Voided by {{who}}, {{at}}, and not counted: {{why}}',
  notCounted: "This attempt is not part of the lot's sample.",
  open: {
    review: 'A person has still to review this unit.',
    manual: "This unit's manual checks are not yet recorded.",
  },
  pictures: 'Pictures, each with its SHA-256',
  pattern: 'Pattern: {{pattern}}',
} as const;

export const corrective = {
  title: 'Supplier corrective action request',
  ask: 'Request {{number}}. The lot below failed incoming inspection. Please contain the problem now, find its cause, and return the form on the last page by {{replyBy}}.',
  examples: 'Defective units ({{shown}} of {{all}} shown)',
  replyTitle: "Supplier's reply (8D)",
  replyColumns: ['Step', 'Answer', 'Owner and date'],
  steps: ['D1 Team', 'D2 Problem', 'D3 Containment', 'D4 Root cause', 'D5 Corrective action', 'D6 Proof', 'D7 Prevention', 'D8 Closure'],
  roles: ['Issued by (QA)', 'Answered by (supplier)', 'Closed by (QA)'],
  questions: [
    'Who leads the work, and how can we reach them?',
    'Did you confirm the defects? Which lines and dates made this lot?',
    'What was done about stock, work in progress and goods in transit?',
    'Why did the defects arise, and why did your outgoing inspection miss them?',
    'What will change for good?',
    'What shows that it works? Which is the first corrected lot?',
    'Which documents, checks and similar parts were updated?',
    'For the buyer: lots checked since, and whether the reply is accepted.',
  ],
} as const;

export const scorecard = {
  title: 'Supplier scorecard',
  allParts: 'All parts',
  accepted: 'Lots accepted',
  lots: '{{accepted}} accepted, {{rejected}} rejected, {{pending}} pending',
  perMillion: 'Defectives per million',
  interval: '95% interval: {{range}}',
  defectives: 'Defective units',
  sampled: 'of {{inspected}} sampled, {{undecided}} undecided',
  basis: 'The figures pool the samples of decided lots on first submission, over all defect classes. Simulated lots never count. The Wilson interval takes one steady process for granted, so it is too narrow if points lie beyond the limits below.',
  chart: 'Percent defective (p-chart)',
  noLots: 'No lot of this period has been decided.',
  subgroup: { lot: 'a lot', day: 'a day', week: 'a week, from Monday', month: 'a month' },
  chartKey: "Each point is {{subgroup}}. The solid line is the mean, {{mean}}%. The dashed limits lie three standard deviations from it, for each point's own sample size. In a small sample, one defective can cross them.",
  beyond: 'Beyond the limits: {{labels}}.',
  noneBeyond: 'No point lies beyond the limits.',
  parts: 'By part',
  partColumns: ['Part', 'Accepted', 'Rejected', 'Sampled', 'Defective', 'Per million', '95% interval'],
} as const;
