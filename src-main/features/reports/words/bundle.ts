const ENGLISH = {
  title: (lot: string) => `Evidence for lot ${lot}`,
  guardBand: (multiple: number) => `Guard band: ${multiple} × each uncertainty`,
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
    'To reproduce the verdicts, install lcd-iqc, unpack this zip and run these in its folder.\n' +
    '"--data data" applies the lot\'s own criteria, whatever your catalog says today. Nothing is stored.',
  check: '1. Check that no file was damaged (on macOS: shasum -a 256 -c SHA256SUMS).',
  analyze: '2. Measure the pictures again. Expect the first verdict of each unit below.',
  analyzeNote:
    '   In PowerShell, write (Get-Item captures/*).FullName in place of captures/*.\n' +
    '   Pictures cannot repeat what only a bench sees: the bus test, current, response time, flicker,\n' +
    '   and marks put down to dust. "judge results/machine.jsonl" takes those as they were recorded.',
  judge: '3. Judge the findings as people left them. Expect the second verdict of each unit.',
  count:
    "4. The third verdict adds people's decisions and manual checks, which lot.json holds with their reasons.\n" +
    '   Count those verdicts against Ac and Re on the first page of the report.',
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
};

export type Difference = keyof typeof ENGLISH.differences;

const CHINESE: typeof ENGLISH = {
  title: (lot) => `批 ${lot} 的证据包`,
  guardBand: (multiple) => `保护带：不确定度的 ${multiple} 倍`,
  contents: [
    'report.pdf              批检验报告',
    'captures/               按顺序排列的样本，每件一个文件夹，图像均为原始文件',
    'not-counted/            重拍、作废和全检挑选的样品（如有）',
    'limit-sample/           已批准的光学限度样品（如有），读数见 limit-sample.json',
    'data/                   判定本批所用的检验标准和保护带',
    'results/machine.jsonl   机器的检测结果，每件一行',
    'results/reviewed.jsonl  人工修改缺陷后的结果',
    'lot.json                完整记录：抽样方案、计数，以及各项决定的人员、时间和理由',
    'SHA256SUMS              其余各文件的校验和',
  ],
  start:
    '如需复现判定，请安装 lcd-iqc，解压本文件，并在解压后的文件夹中运行以下命令。\n' +
    '“--data data”表示采用本批当时的检验标准，与您现有的型号库无关。这些命令不保存任何内容。',
  check: '1. 确认文件未损坏（macOS 上用 shasum -a 256 -c SHA256SUMS）。',
  analyze: '2. 重新测量图像。结果应为下表中每件的第一个判定。',
  analyzeNote:
    '   在 PowerShell 中，请用 (Get-Item captures/*).FullName 代替 captures/*。\n' +
    '   只有检验台才能测得的项目无法由图像复现：总线测试、电流、响应时间、闪烁，\n' +
    '   以及被判为灰尘的痕迹。“judge results/machine.jsonl”按记录采用这些结果。',
  judge: '3. 判定人工修改后的缺陷。结果应为每件的第二个判定。',
  count: '4. 第三个判定计入了复判结论和人工检验，其理由见 lot.json。\n   请将这些判定与报告首页的 Ac、Re 对照。',
  units: '样品（机器 / 修改缺陷后 / 最终计入）：',
  differences: {
    bus: '总线测试未通过',
    current: '电流过大',
    dust: '有痕迹被判为相机灰尘',
    wiped: '擦拭后重拍',
    amended: '人工修改了缺陷',
    decided: '经人工复判',
    manual: '人工检验不合格',
  },
  missing: '以下图像在记录中已丢失或损坏，未予收录：',
};

export const BUNDLE_WORDS = { en: ENGLISH, zh: CHINESE };
