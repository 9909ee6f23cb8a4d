import type { Comparison } from '../../catalog/condition.ts';
import { measurement, regionFigures } from '../../criteria/english.ts';
import type { Doubt, Explanation, Subject, Tally } from '../../criteria/result.ts';
import { isFunctional } from '../../panel/finding.ts';
import type { UnexplainedCause } from '../../panel/region.ts';
import type { Wording } from '../wording.ts';
import { missWords } from './optics.ts';
import { kindName, lookUp, patternName } from './terms.ts';

type Texts = Pick<Wording, 'message' | 'catalog' | 'clause'>;

const RELATIONS = { '<': '小于', '<=': '不大于', '>': '大于', '>=': '不小于' } as const;

const NO_BAND = '超出所有允许的尺寸范围';

const symbolName = lookUp({
  size: '尺寸',
  length: '长度',
  width: '宽度',
  dotWidth: '点宽',
  dotHeight: '点高',
  dotSize: '点尺寸',
});

function extentWords(subject: Subject, withUncertainty: boolean): string {
  const { kind, lengthMm, widthMm, measures = {} } = subject;
  const entered = Object.entries(measures).map(([symbol, value]) => `${symbol} = ${value}`);
  if (entered.length > 0) return `（${entered.join('，')}）`;
  if (lengthMm === 0) return '';
  const { lengthUncertaintyMm: along = 0, widthUncertaintyMm: across = 0 } = withUncertainty ? subject : {};
  if (kind === 'line') return `（长 ${measurement(lengthMm, along)} mm，宽 ${measurement(widthMm, across)} mm）`;
  return `（${measurement((lengthMm + widthMm) / 2, (along + across) / 2)} mm）`;
}

function subjectWords(subject: Subject): string {
  const { kind, column, row, zone } = subject;
  if (!isFunctional(kind)) return `${zone} 区${kindName(kind)}${extentWords(subject, false)}`;
  const place = (column === undefined ? '' : `第 ${column} 列`) + (row === undefined ? '' : `第 ${row} 行`);
  return kindName(kind) + (place && `（${place}）`);
}

function bandWords(band: Comparison[]): string {
  const words = band.map(({ quantity, relation, printed }, at) => {
    const named = band[at - 1]?.quantity === quantity ? '' : symbolName(quantity).replace(/\w$/, '$& ');
    return `${named}${RELATIONS[relation]} ${printed.replace(/[A-Za-z]\w*/, symbolName)}`;
  });
  return words.join(' 且');
}

function doubtWords({ subject, band, kind, zone, nearBorder }: Doubt): string {
  const named = `${kindName(subject.kind)}${extentWords(subject, true)}`;
  const where = nearBorder ? `${zone} 区边界处${named}：可能位于该区内，且` : `${zone} 区${named}：可能`;
  return `${where}${kind === subject.kind ? '' : `属于${kindName(kind)}，`}${bandWords(band) || NO_BAND}`;
}

function tallyWords({ findings, kinds, zones, band, title, allowed }: Tally, say: Texts): string {
  const noun = kinds.length === 1 ? kindName(kinds.join()) : '缺陷';
  const rule = title === null ? bandWords(band) : say.catalog(title);
  const allowance = allowed === 0 ? '不允许' : `允许 ${allowed} 处`;
  return `${zones.join('、')} 区有 ${findings.length} 处${noun}：${rule && `${rule}，`}${allowance}`;
}

const REGIONS: Record<UnexplainedCause, string> = {
  dark: '比周围暗，可能是污斑、背光偏弱或阴影',
  bright: '比周围亮，可能是漏光、保护膜或反光',
  colour: '颜色与周围不同',
  contrast: '点的对比度偏低或不均',
  mark: '有无法测量的痕迹',
  changing: '在各图像间的变化无法由画面解释',
  unexamined: '被遮挡或曝光过度，未能检验',
};

/** A reason in a Chinese inspector's words. */
export function inChinese({ code, params }: Explanation, say: Texts): string {
  const cite = (clause: string | null) => (clause ? `（${say.clause(clause)}）` : '');
  switch (code) {
    case 'not-permitted':
      return `${subjectWords(params.subject)}：不允许${cite(params.clause)}`;
    case 'none-allowed':
      return `${subjectWords(params.subject)}：${bandWords(params.band) || NO_BAND}，不允许${cite(params.clause)}`;
    case 'may-exceed':
      return `${doubtWords(params)}，此类缺陷不允许${cite(params.clause)}`;
    case 'limit-sample':
      return `${subjectWords(params.subject)}：须人工判定，有限度样品时以其为准${cite(params.clause)}`;
    case 'not-measured':
      return `${subjectWords(params.subject)}：须测量 ${params.symbols.map(symbolName).join('、')} 后判定${cite(params.clause)}`;
    case 'not-covered':
      return `${subjectWords(params.subject)}：检验标准未作规定，请与供应商协商`;
    case 'too-many':
    case 'within-allowance':
      return `${tallyWords(params, say)}${cite(params.clause)}`;
    case 'maybe-too-many':
      return `可能 ${tallyWords(params, say)}；因测量不确定度尚无法判定${cite(params.clause)}`;
    case 'exceeds-either-way':
      return '无论存疑缺陷如何判定，下列各项中必有一项超限';
    case 'no-findings':
      return '未发现缺陷';
    case 'not-counted':
      return `${params.count} 处缺陷因尺寸或所在区域而不计`;
    case 'missing-patterns':
      return `缺少${params.patterns.map(patternName).join('、')}画面的图像：相关项目未检验`;
    case 'optical-miss':
      return `${missWords(params.miss, params.dots)}${cite(params.miss.clause)}`;
    case 'other-rig':
      return '限度样品是用另一台相机或另一倍率拍摄的：请在本检验台重新签样';
    case 'unexplained': {
      const [width, height, x, y] = regionFigures(params.region);
      return `（${x}，${y}）mm 处 ${width} × ${height} mm 的区域${REGIONS[params.region.cause]}，须人工查看`;
    }
    case 'bus-failed':
      return `总线测试未通过：${say.message(params.fault)}。重新装夹后仍未通过，而已知良品在本检验台测试通过`;
    case 'high-current':
      return `电源电流实测 ${params.currentMa.toFixed(2)} mA，限值为 ${params.limitMa} mA。请用电流表确认`;
    case 'unchecked':
      return `未检验：${say.message(params.text)}`;
    case 'retake':
      return say.message(params.text);
  }
}
