export const bundle = {
  title: 'Evidence for lot {{lot}}',
  guardBand: 'Guard band: {{multiple}} × each uncertainty',
  contents: [
    'report.pdf              The lot report',
    'captures/               The sample in order, a folder a unit, each picture exactly as it was taken',
    'not-counted/            Retakes, voided units and those of a 100% sort, if any',
    'limit-sample/           The approved optical sample, if any; its readings are in limit-sample.json',
    'data/                   The criteria and guard band that this lot was judged by',
    'results/machine.jsonl   What the machine found, a line a unit',
    'results/reviewed.jsonl  The same, after people changed findings',
    'lot.json                The whole record: plan, counts, and who decided what, when and why',
    'SHA256SUMS              A checksum of every other file',
  ],
  start:
    'To reproduce the verdicts, install lcd-iqc, unpack this zip and run these in its folder.\n"--data data" applies the lot\'s own criteria, whatever your catalog says today. Nothing is stored.',
  check: '1. Check that no file was damaged (on macOS: shasum -a 256 -c SHA256SUMS).',
  analyze: '2. Measure the pictures again. Expect the first verdict of each unit below.',
  analyzeNote:
    '   In PowerShell, write (Get-Item captures/*).FullName in place of captures/*.\n   Pictures cannot repeat what only a bench sees: the bus test, current, response time, flicker,\n   and marks put down to dust. "judge results/machine.jsonl" takes those as they were recorded.',
  judge: '3. Judge the findings as people left them. Expect the second verdict of each unit.',
  count:
    "4. The third verdict adds people's decisions and manual checks, which lot.json holds with their reasons.\n   Count those verdicts against Ac and Re on the first page of the report.",
  units: 'Units (machine / after changed findings / counted):',
  differences: {
    bus: 'failed the bus test',
    current: 'drew too much current',
    dust: "marks were set aside as the camera's dust",
    wiped: 'wiped and retaken',
    amended: 'a person changed findings',
    decided: 'a person decided',
    manual: 'failed a manual check',
  },
  missing: 'These pictures are lost or damaged in the records, and are left out:',
} as const;

export const changedFindings = {
  machine: "Findings were changed on review. The machine's original verdict: {{verdict}}.",
  actions: { confirm: 'Confirmed', dismiss: 'Dismissed', resize: 'Resized', relabel: 'Relabelled', add: 'Added' },
  change: '{{action}} by {{by}}: {{what}}. The unit became: {{verdict}}. Reason: {{why}}',
  lapsed: 'This ended the decision {{verdict}} by {{by}}: {{why}}',
} as const;
