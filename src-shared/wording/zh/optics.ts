import { withUnit } from '../../optics/english.ts';
import type { CheckName, CheckOutcome, OpticalCheck, Readings } from '../../optics/readings.ts';

const CHECKS: Record<CheckName, string> = {
  'contrast-ratio': '对比度',
  uniformity: '背光均匀性',
  'background-colour': '底色',
  crosstalk: '串扰',
  'dot-width': '点宽与标称值之比',
  'dot-height': '点高与标称值之比',
  'misshapen-dots': '过宽或过窄的点数',
  'response-on': '开启响应时间',
  'response-off': '关闭响应时间',
  flicker: '闪烁',
};

const BASES = { catalog: '规格书', 'limit-sample': '限度样品', station: '本站内控' };

export const OUTCOME_WORDS: Record<CheckOutcome, string> = {
  met: '符合',
  near: '在允差内',
  doubtful: '待复判',
  exceeds: '超限',
  'no-limit': '未规定限值',
  'not-measured': '未测量',
};

export const UNTOLD_WORDS: Record<NonNullable<Readings['untold']>, string> = {
  'camera-too-slow': '相机帧率过低，无法测量响应时间和闪烁。',
  'no-bridge': '测量响应时间和闪烁需要使用桥接板。',
  'no-change': '连拍画面没有变化，无法得出响应时间和闪烁。',
};

export const checkName = (check: CheckName): string => CHECKS[check];

export function readingWords({ check, value, basis }: OpticalCheck, { background }: Readings = {}): string {
  if (check !== 'background-colour') return value === undefined ? '' : withUnit(check, value);
  const colour = background && `x ${background.x.toFixed(3)}，y ${background.y.toFixed(3)}`;
  return [colour, value !== undefined && `与${basis === 'limit-sample' ? '限度样品' : '常规底色'}相差 ${value}`]
    .filter(Boolean)
    .join('；');
}

export function limitWords({ check, basis, min, max, allowance = 0 }: OpticalCheck): string {
  if (!basis) return '';
  if (check === 'background-colour') return `相差不大于 ${(max ?? 0) + allowance}（${BASES[basis]}）`;
  const bounds = [
    min !== undefined && `不小于 ${withUnit(check, min)}`,
    max !== undefined && `不大于 ${withUnit(check, max)}`,
  ];
  const allowed = allowance ? `；允差 ${withUnit(check, allowance)}` : '';
  return `${bounds.filter(Boolean).join(' 且')}（${BASES[basis]}${allowed}）`;
}

export function missWords(miss: OpticalCheck, dots: Readings['misshapenDots'] = []): string {
  const places = dots.slice(0, 3).map(({ column, row, ratio }) => `第 ${column} 列第 ${row} 行：标称值的 ${ratio} 倍`);
  const where = places.length > 0 ? `（${places.join('；')}）` : '';
  const advice = miss.outcome === 'exceeds' ? '' : '，须人工确认';
  return `${checkName(miss.check)}：实测 ${readingWords(miss)}${where}，要求${limitWords(miss)}${advice}`;
}
