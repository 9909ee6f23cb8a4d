export const captureRun = {
  surplus: 'The {{job}} is complete at {{size}}. {{count}} surplus folders not inspected: {{serials}}.',
  surplus_one: 'The {{job}} is complete at {{size}}. {{count}} surplus folder not inspected: {{serials}}.',
  lacking: '{{cause, captureRun.cause}}: the {{job}} of {{size}} lacks {{count}} units. Add them to go on.',
  lacking_one: '{{cause, captureRun.cause}}: the {{job}} of {{size}} lacks {{count}} unit. Add them to go on.',
  cause: { cancelled: 'Stopped', exhausted: 'Too few usable capture folders' },
  job: { sample: 'sample', sort: 'sort' },
  known: '{{count}} units already on record, and not inspected again.',
  known_one: '{{count}} unit already on record, and not inspected again.',
  retakes: 'Not counted, as their pictures could not be judged: {{serials}}.',
} as const;

export const placing = {
  paused: 'Lot "{{lot}}" was paused by {{who}}. Resume it on the bench screen.',
  stopped: '{{who}} stopped lot "{{lot}}" at Re. A manager can go on with it on the bench screen.',
  sorted: '"{{serial}}" was inspected in the sort of this lot. Take another unit.',
  duplicate: 'Serial "{{serial}}" is already in the sample of lot "{{lot}}". Take another unit.',
  allSorted: 'Every unit of lot "{{lot}}" has been inspected. A manager can now sign it.',
  complete: 'The sample of lot "{{lot}}" is complete at {{size}}. No more units are needed.',
  borrowed: 'A picture is the same file as one of "{{serial}}". Photograph this unit itself.',
  patterns: 'New pictures of "{{serial}}" must hold every pattern that it had, and one that it lacked.',
  signedMeanwhile: 'The lot was signed or reopened while this unit waited. Inspect it again if it is needed.',
  notCounted: 'This attempt is a retake or void, and does not count. Add new pictures of the unit.',
  otherGoods: 'Lot "{{lot}}" is complete or is frozen by its signing, and these are not its units. Receive a new delivery under a number of its own.',
} as const;

export const folder = {
  badName: 'The name of {{folder}} cannot be a serial. {{cause}}',
  missing: 'There is no folder {{folder}}. Check the path.',
  isFile: '{{folder}} is a file. Give the folder that holds the pictures.',
  unreadable: 'Cannot read the folder {{folder}} ({{cause}}). Check its permissions.',
  twoPictures: '{{folder}} has two pictures of "{{pattern}}": {{first}} and {{second}}. Keep one.',
  subfolders: 'Pictures in its subfolders are not looked at.',
  noPictures: '{{folder}} holds no picture of a pattern.',
  mixed: '{{folder}} holds both pictures and capture folders. Give each unit a folder of its own.',
  noCaptures: '{{folder}} holds no captures. Put in a folder a unit, named by its serial.',
  sameSerial: '{{first}} and {{second}} name the same serial. Rename or drop one.',
  none: 'Choose at least one capture folder.',
  naming: 'Put in a JPEG, PNG, BMP or TIFF of each pattern: {{patterns}}.',
  tooMany: '{{folder}} holds {{count}} pictures, and none is named after its pattern. Give each unit a folder of six at most, or add the folder in the app, which groups a whole sample.',
} as const;

export const upload = {
  noPicture: 'Give a picture of any of {{patterns}}.',
  unreadable: '{{file}} could not be read for the record. Check the file and add the unit again.',
  tooLarge: 'A picture may have {{most}} MB at most. Save it smaller, or as PNG or JPEG.',
  parts: 'Send one file for each pattern, in a form field named {{patterns}}.',
  png: 'Send the picture with the content type image/png.',
} as const;

export const run = {
  guided: 'Guided, on a jig',
  bridge: 'Bridge on {{port}}, {{bus}} bus',
  busy: 'The bench is busy. Wait for the unit in hand, or cancel it.',
  absent: 'The module does not answer',
  stuck: 'The module stays busy',
  overCurrent: 'The module draws too much current',
  blank: 'The module shows nothing',
  busFailed: 'The bus test failed: {{fault}}',
  knownGoodFails: "The known good unit fails the bus test too: {{fault}}. Check that line's wire and socket contact.",
  notBlamed: '{{fault}}. The module is not blamed until it has been reseated and a known good unit has passed. Run it again from the bench screen, with a known good unit at hand.',
  needsInspector: 'This run needs an inspector to follow its prompts. Run the unit from the bench screen.',
  simulatedLot: 'Lot "{{lot}}" is simulated, so real modules cannot join it. Receive them as a lot of their own.',
  realLot: 'Lot "{{lot}}" is real, so the virtual bench cannot add units to it. Set up a bench, or receive a simulated lot.',
  allSkipped: 'Every pattern was skipped. Show at least one to inspect the unit.',
  cancelled: 'The run was cancelled.',
  noPicture: 'The bench has taken no picture yet.',
  usbOnlyInApp: 'A USB camera works only in the app. Run the lot there, or set up another kind of camera.',
  noCommand: 'There is no capture command "{{name}}". Add it to {{path}}.',
  badSettings: '{{path}} cannot be used ({{cause}}). Save the bench set-up again, or delete it.',
  knownGoodBlank: 'The known good unit shows nothing either. Check the socket, the wires and the jig, then run the unit again.',
} as const;

export const example = { why: 'Simulated units cannot be checked by hand.', who: 'the example' } as const;

export const waiting = {
  pictureDamaged: 'A picture was damaged while it waited. Inspect the unit again.',
  damaged: '{{path}} is damaged. Inspect the unit again.',
  notRefused: 'Only what its lot has refused can be set aside.',
  empty: 'It holds no record.',
} as const;
