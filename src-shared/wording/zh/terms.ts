import type { DefectClass } from '../../catalog/defect-class.ts';
import type { Pattern } from '../../panel/patterns.ts';

/** A criteria table may bring names of its own, which stay as it spells them. */
export const lookUp =
  (names: Readonly<Record<string, string>>) =>
  (name: string): string =>
    Object.hasOwn(names, name) ? String(names[name]) : name;

const CLASSES: Record<DefectClass, string> = { critical: '致命', major: '严重', minor: '轻微' };

const PATTERNS: Record<Pattern, string> = {
  unpowered: '未通电',
  off: '全灭',
  on: '全显',
  'on-low': '低压全显',
  checker: '棋盘格',
  'checker-inverse': '反棋盘格',
};

export const KINDS = {
  spot: '点状缺陷',
  line: '线状缺陷',
  'contrast-variation': '对比度不均斑',
  pinhole: '针孔',
  deformation: '变形',
  'open-segment': 'SEG 断路',
  'open-common': 'COM 断路',
  short: '短路',
  'dead-dot': '不显点',
  'stuck-dot': '常显点',
  'no-display': '无显示',
  leakage: '漏液',
  flicker: '闪烁',
  'wrong-viewing-direction': '视角方向错误',
  'uneven-contrast': '对比度不均',
  'low-contrast': '对比度偏低',
  'slow-response': '响应过慢',
  crosstalk: '串扰',
  'background-colour': '底色偏差',
  rainbow: '彩虹',
  'cell-bubble': '盒内气泡',
  'polarizer-bubble': '偏光片气泡',
  'polarizer-scratch': '偏光片划伤',
  'polarizer-dent': '偏光片凹凸点',
  'wrong-polarizer': '偏光片贴错',
  'chip-1': '崩缺（图 1）',
  'chip-2': '崩缺（图 2）',
  'chip-3': '崩缺（图 3）',
  'chip-4': '崩缺（图 4）',
  'chip-5': '崩缺（图 5）',
  'chip-into-ito': '伤及 ITO 的崩缺',
  'terminal-crack': '端子处崩裂',
  'edge-crack': '非接触面崩裂',
  'contact-side-crack': '接触面崩裂',
  'corner-crack': '崩角',
  'crack-over-pattern': '伤及图形的崩裂',
  'progressive-crack': '延伸性裂纹',
  'serious-damage': '严重破损',
  'surplus-glass': '玻璃凸边',
  'obstructive-surplus-glass': '影响装配的玻璃凸边',
  protrusion: '凸边',
  'segment-crack': '笔段缺口',
  'segment-bulge': '笔段凸出',
  'segment-width': '笔段宽度异常',
  'backlight-defect': '背光不良',
  'soldering-defect': '焊接不良',
  'pcb-defect': 'PCB 不良',
  'pcb-scratch': 'PCB 划伤',
  'connector-defect': '连接器不良',
  'wire-defect': '导线不良',
  'reversed-cable': '排线装反',
  'missing-component': '缺件',
  'wrong-component': '错件',
  'screw-defect': '螺钉不良',
  'outline-defect': '外形超差',
  'tab-offset': 'TAB 偏位',
  'tab-bond': 'TAB 邦定不良',
  'assembly-obstacle': '影响装配的缺陷',
};

export const className = lookUp(CLASSES);
export const patternName = lookUp(PATTERNS);
export const kindName = lookUp(KINDS);
