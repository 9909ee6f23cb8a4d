import type { Content } from 'pdfmake/interfaces.js';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { isFunctional, type Observation } from '../../../src-shared/panel/finding.ts';
import { note, utcTime } from './layout.ts';
import type { Words } from './wording.ts';

const WORDS = {
  en: {
    machine: (verdict: string) => `Findings were changed on review. The machine's original verdict: ${verdict}.`,
    actions: { confirm: 'Confirmed', dismiss: 'Dismissed', resize: 'Resized', relabel: 'Relabelled', add: 'Added' },
    change: (action: string, what: string, by: string, verdict: string, why: string) =>
      `${action} by ${by}: ${what}. The unit became: ${verdict}. Reason: ${why}`,
    lapsed: (verdict: string, by: string, why: string) => `This ended the decision ${verdict} by ${by}: ${why}`,
  },
  zh: {
    machine: (verdict: string) => `复判时修改了缺陷。机器的原始判定：${verdict}。`,
    actions: { confirm: '确认', dismiss: '排除', resize: '改尺寸', relabel: '改类型', add: '添加' },
    change: (action: string, what: string, by: string, verdict: string, why: string) =>
      `${action}（${by}）：${what}。修改后判定：${verdict}。理由：${why}`,
    lapsed: (verdict: string, by: string, why: string) => `复判结论“${verdict}”（${by}）因此失效：${why}`,
  },
};

/** Every change is listed, with what the machine had said, since either side may dispute it. */
export function changeLines(
  { record }: Words,
  { machineResult, amendments }: Unit,
  verdictText: (standing: Pick<Unit, 'verdict' | 'defectClass'>) => string,
): Content[] {
  if (!machineResult || !amendments) return [];
  const say = WORDS[record.language];
  const named = ({ kind, lengthMm, widthMm, xMm, yMm }: Observation) => {
    const size = isFunctional(kind) ? '' : ` ${lengthMm.toFixed(3)} × ${widthMm.toFixed(3)} mm`;
    return `${record.kind(kind)}${size} (x ${xMm.toFixed(2)}, y ${yMm.toFixed(2)})`;
  };
  const lines = amendments.flatMap(({ action, before, after, who, at, why, to, lapsed }) => {
    const what = [...new Set([before, after].flatMap((finding) => (finding ? named(finding) : [])))].join(' → ');
    return [
      say.change(say.actions[action], what, `${who}, ${utcTime(at)}`, verdictText(to), why),
      ...lapsed.map((each) => say.lapsed(verdictText(each), `${each.who}, ${utcTime(each.at)}`, each.why)),
    ];
  });
  return [
    { text: say.machine(verdictText(machineResult)), bold: true, margin: [0, 4, 0, 0] },
    note(record.unitReasons(machineResult).join(' ')),
    ...lines.map((text): Content => ({ text, margin: [0, 2, 0, 0] })),
  ];
}
