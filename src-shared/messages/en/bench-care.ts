export const wipe = {
  more: '{{more}} more',
  away: 'Wiped away as loose dust: {{marks, semicolon}}.',
  nothing: 'Nothing wiped away.',
  standing: 'Still standing: {{marks, semicolon}}.',
  fresh: 'Seen only after wiping: {{marks, semicolon}}.',
  patterns: 'The retake must show every pattern that the first run showed. Reseat the unit and retry.',
  once: 'A unit is wiped and retaken once, before any review decision, and only for a mark that could be loose dust.',
  done: 'Wiped and retaken.',
} as const;

export const dust = {
  noMap: 'No dust map can be made from these pictures. {{cause}}',
  deadModule: 'Use a working module.',
  notMoved: 'The module has hardly moved in the picture. Map again, and slide it about 1 mm when asked.',
  tooMany: 'The camera shows {{specks}} specks, and a map holds {{most}}. Clean the sensor.',
  setAside: 'Set aside as mapped sensor dust: the mark at pixel {{pixels, andAt}}. A defect no larger than the speck would not show there.',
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
  tooManyUnits: 'Study at most 100 good and 100 bad units.',
  trials: 'Run each unit from 2 to 10 times.',
  noUnits: 'Name at least one unit that is known to be good or bad.',
  twice: '"{{serial}}" is named twice. Name each unit once.',
  tooFewFolders: '{{serial}} needs a capture folder for each of 2 or more trials.',
  samePictures: '{{folder}} holds the same pictures as {{twin}}. Photograph each trial anew.',
} as const;

export const knownUnit = {
  lost: 'Not found: {{mark}}.',
  drifted: 'The {{mark}} now measures {{lengthMm}} mm.',
  verdict: 'The verdict is {{now}}, not {{registered}}.',
  added: 'New: {{mark}}.',
  none: 'No known unit of {{part}} is registered. Register one first.',
  unfit: 'This cannot serve as the known unit. {{reasons, sentences}}',
} as const;

export const guidance = {
  unknown: 'Not measured in this picture.',
  blur: 'Blur {{blurMm}} mm.',
  focus: 'Focus on the dots until it is under {{sharpMm}}.',
  level: 'Level {{level}} of 255, {{percent}}% clipped.',
  shorten: 'Shorten the exposure.',
  shortenALittle: 'Shorten the exposure a little.',
  lengthen: 'Lengthen the exposure.',
  scale: '{{mmPerPixel}} mm a pixel.',
  closer: 'Move closer or zoom in until it is {{needed}} or less.',
  noDots: 'The dots were not found. Bring the whole window into view, lit and sharp.',
  cutOff: 'The viewing area is cut off at the {{side}}. Centre the module, or move back.',
  room: '{{spareMm}} mm to spare at the {{side}}, turned {{turnDeg}}°.',
  straighten: 'Straighten it.',
  moreRoom: 'Leave more room there.',
} as const;

export const side = { left: 'left', right: 'right', top: 'top', bottom: 'bottom' } as const;

export const geometry = {
  revision: 'Geometry measured on a bench',
  reading: 'Dot size and pitches were measured from a picture and a caliper reading of {{widthMm}} mm. Confirmed by {{who}} on {{day}}.',
  section: 'Geometry',
  caliper: 'The caliper reading should be near {{expectedMm}} mm. Measure in millimetres, from the left edge of the first dot to the right edge of the last.',
  simulated: 'A simulated measurement cannot enter the catalog. Measure a real module.',
  pathTaken: '{{path}} holds something else. Rename it and confirm again.',
  misfit: 'The catalog is unchanged, as the measured values do not fit its entry. {{cause}}',
  outdated: 'This is no longer the latest measurement. Measure again, then confirm.',
  picture: 'Choose a JPEG, PNG or TIFF picture of the checker.',
} as const;

export const limitSample = {
  unfit: '{{source}} cannot be a limit sample. {{why}}',
  unchecked: 'Not checked: {{unchecked}}. Photograph all six patterns.',
  incomplete: 'Its optical readings are incomplete. Choose a unit whose dots all work, and photograph it anew.',
  noUnit: 'This data folder has no such unit. Choose one from a lot.',
  dropped: 'The pictures of this unit are no longer kept. Choose a newer unit.',
  unit: 'Unit {{serial}} of lot {{lot}}',
  none: '{{part}} has no limit sample in force. Check the list of samples.',
} as const;
