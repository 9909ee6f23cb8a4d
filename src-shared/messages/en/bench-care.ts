export const dust = {
  noMap: 'No dust map can be made from these pictures. {{cause}}',
  deadModule: 'Use a working module.',
  notMoved: 'The module has hardly moved in the picture. Map again, and slide it about 1 mm when asked.',
  tooMany: 'The camera shows {{specks}} specks, and a map holds {{most}}. Clean the sensor.',
  setAside:
    'Set aside as mapped sensor dust: the mark at pixel {{pixels, andAt}}. A defect no larger than the speck would not show there.',
} as const;

export const mark = {
  sized: '{{kind, spaced}} of {{size}} mm at ({{x}}, {{y}}) mm',
  sizeless: '{{kind, spaced}} at ({{x}}, {{y}}) mm',
} as const;

export const study = {
  rate: '{{rate, study.rates}}: {{count}} of {{of}} ({{percent}}%; at most {{most}}% with 95% confidence): {{verdict}}.',
  rates: { miss: 'Miss rate', falseAlarm: 'False alarm rate' },
  unmeasured: {
    miss: 'Miss rate: not measured, as no bad unit was judged.',
    falseAlarm: 'False alarm rate: not measured, as no good unit was judged.',
  },
  outcome: {
    met: 'within the MSA limit of {{limit}}%',
    unproven: 'within the MSA limit of {{limit}}%, but too few trials to prove it',
    missed: 'OVER the MSA limit of {{limit}}%',
  },
  repeatability: 'Repeatability: {{consistent}} of {{repeated}} units had the same verdict every time.',
  noMarkTwice: 'No mark was measured twice.',
  deviation: "A mark's length repeats with a standard deviation of {{sizeDeviationMm}} mm.",
  leftOut: 'Trials sent to review, which count as neither: {{reviews}}. Retakes left out: {{retakes}}.',
} as const;

export const knownUnit = {
  lost: 'Not found: {{mark}}.',
  drifted: 'The {{mark}} now measures {{lengthMm}} mm.',
  verdict: 'The verdict is {{now}}, not {{registered}}.',
  added: 'New: {{mark}}.',
} as const;
