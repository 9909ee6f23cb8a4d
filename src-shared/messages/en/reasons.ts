export const reason = {
  notPermitted: '{{subject}}: not permitted ({{clause}})',
  noneAllowed: '{{subject}}: {{band}}, none allowed ({{clause}})',
  mayExceed: '{{kind, kind, capital}}{{extent}} in zone {{zone}}: may be {{outcome}}, where none is allowed ({{clause}})',
  mayExceedAtBorder: '{{kind, kind, capital}}{{extent}} at the border of zone {{zone}}: may be inside it and {{outcome}}, where none is allowed ({{clause}})',
  limitSample: '{{subject}}: a person must judge it, by the limit sample if there is one ({{clause}})',
  notMeasured: '{{subject}}: measure {{symbols}} to judge it ({{clause}})',
  notCovered: '{{subject}}: the criteria do not cover it, so agree it with the supplier',
  cited: '{{text}} ({{clause}})',
  maybeTooMany: 'Possibly {{tally}}; measuring uncertainty leaves it open ({{clause}})',
  exceedsEitherWay: 'Whichever way the uncertain findings fall, one of the following criteria is exceeded',
  noFindings: 'No defect found',
  notCounted: '{{count}} findings not counted, by size or by zone',
  notCounted_one: '{{count}} finding not counted, by size or by zone',
  missingPatterns: 'No picture of {{patterns}}: the checks that need one were not made',
  otherRig: 'The limit sample was photographed with another camera or at another scale: approve it anew on this bench',
  unexplained: 'A region of {{width}} x {{height}} mm at ({{x}}, {{y}}) mm {{cause}}. A person must look at it',
  busFailed: 'Bus test failed: {{fault}}. It failed again after reseating, and a known good unit passed on this bench',
  highCurrent: 'Supply current reads {{currentMa}} mA against a limit of {{limitMa}} mA. Confirm it with a meter',
  unchecked: 'Not checked: {{check}}',
  retakeAgain: 'The pictures could not be judged; take them again',
  glassUnseen: 'The glass, as patterns cannot be loaded over a faulty bus',
} as const;

export const subject = {
  mark: '{{kind, kind, capital}}{{extent}} in zone {{zone}}',
  fault: '{{kind, kind, capital}} at {{place}}',
  column: 'column {{column}}',
  row: 'row {{row}}',
  tally: '{{count}} {{kind, kind}}s in zone {{zones, or}}: {{rule, phrases}}',
  tally_one: '{{count}} {{kind, kind}} in zone {{zones, or}}: {{rule, phrases}}',
} as const;

export const extent = {
  entered: ' ({{entered}})',
  line: ' {{length}} mm long and {{width}} mm wide',
  size: ' {{size}} mm',
} as const;

export const band = {
  none: 'outside every allowed size',
  all: '{{limits, both}}',
  same: '{{relation, relation}} {{bound, symbol, none}}',
  size: '{{relation, relation}} {{bound, symbol, none}}',
  extent: '{{quantity}} {{relation, relation}} {{bound, symbol, none}}',
  measure: '{{quantity}} {{relation, relation}} {{bound, symbol, none}}',
  asKind: 'a {{kind, kind}}, {{band}}',
} as const;

export const relation = { '<': 'under', '<=': 'up to', '>': 'above', '>=': 'at least' } as const;

export const symbol = { dotWidth: 'dot width', dotHeight: 'dot height', dotSize: 'dot size', '*': '{{name}}' } as const;

export const region = {
  dark: 'is darker than the glass around it: a stain, a weak backlight or a shadow',
  bright: 'is brighter than the glass around it: a light leak, a film or a reflection',
  colour: 'differs in colour from the glass around it',
  contrast: 'has dots of weak or uneven contrast',
  mark: 'holds a mark that could not be measured',
  changing: 'changes between the pictures in a way that the patterns do not explain',
  unexamined: 'could not be examined: it is hidden or overexposed',
} as const;

export const optical = {
  exceeds: '{{check, optics.checks}}: reads {{reading}}, should be {{limit}}',
  doubtful: '{{check, optics.checks}}: reads {{reading}}, should be {{limit}}. A person must confirm it',
  dot: 'column {{column}}, row {{row}}: {{ratio}} of nominal',
  colour: 'x {{x}}, y {{y}}',
  fromSample: '{{value}} from the sample',
  fromUsual: '{{value}} from the usual colour',
  within: 'within {{most}} ({{basis, optical.basis}})',
  bounds: '{{bounds, both}} ({{basis, optical.basis}})',
  boundsWithAllowance: '{{bounds, both}} ({{basis, optical.basis}}; allowance {{allowance}})',
  basis: { catalog: 'catalog', 'limit-sample': 'limit sample', station: "station's own" },
} as const;
