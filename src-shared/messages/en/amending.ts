export const reading = {
  noCheck: 'There is no manual check "{{checkId}}". Choose one from the checklist.',
  noZone: 'There is no zone "{{zone}}". Choose {{zones, or}}.',
  notNumber: 'Give {{symbol}} of "{{title}}" as a number, such as 0.5 or 0,5.',
} as const;

export const amend = {
  kind: 'Choose the kind from {{kinds}}.',
  needsSize: 'Give the length and the width of the {{kind}}, in millimetres.',
  size: 'Give the length and the width in millimetres, from 0.001 to {{most}}.',
  place: 'Give the place in millimetres from the first dot.',
  offModule: 'That place is off the module. Give it in millimetres from the first dot.',
  sizeless: 'A {{kind}} has no size. Relabel or dismiss it.',
  sameKind: 'It is a {{kind}} already. Choose another kind.',
  busFailed: 'This unit failed its bus test, so it has no findings to review. Void it to test it again.',
  noFinding: 'The unit has no such finding. Choose one from its list.',
} as const;

export const stress = {
  next: {
    before: 'Inspect the unit before the stress first.',
    stress: 'Record the stress first.',
    after: 'Inspect the unit after its recovery first.',
    conclusion: 'Only the conclusion of this test is left.',
  },
  current: 'Give the supply current in mA, above 0 and up to {{most}}.',
  cycles: 'Give the number of cycles as a whole number.',
  time: 'Give a date and a time of day.',
  noTests: 'This lot was received with no reliability tests in the catalog entry of {{part}}.',
  ended: 'This test has ended. Start another.',
  stillInTest: '"{{serial}}" is still in test {{number}}. Finish or abandon that first.',
  used: '"{{serial}}" was used in test {{number}}, and the sheet allows one test a unit. Take another.',
  future: 'That time is in the future. Record a step once it is done.',
  backwards: 'The stress ends before it begins. Check both times.',
  tooEarly: 'The stress begins before the first inspection. Check the time.',
  tooShort: 'The sheet asks for {{hours}} h of stress. Go on with it, or abandon the test.',
  tooFewCycles: 'The sheet asks for {{cycles}} cycles. Give how many were run, or abandon the test.',
  recovering: 'The unit must recover for {{recoveryHours}} h. Inspect it {{minutes}} min later.',
  defective: 'This unit is defective before any stress. Abandon the test and take a conforming unit.',
  patterns: 'A reliability test needs every pattern. Add {{patterns}}.',
  samePictures: 'These are the pictures from before the stress. Photograph the unit again.',
  needsCurrent: 'The sheet limits the supply current. Measure it, and give it in mA.',
  exceeded: 'A limit of the sheet is exceeded, so this test cannot pass.',
} as const;
