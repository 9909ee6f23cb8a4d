export const reason = {
  notPermitted: '{{subject}}：不允许（{{clause, clause}}）',
  noneAllowed: '{{subject}}：{{band}}，不允许（{{clause, clause}}）',
  mayExceed: '{{zone}} 区{{kind, kind}}{{extent}}：可能{{outcome}}，此类缺陷不允许（{{clause, clause}}）',
  mayExceedAtBorder: '{{zone}} 区边界处{{kind, kind}}{{extent}}：可能位于该区内，且{{outcome}}，此类缺陷不允许（{{clause, clause}}）',
  limitSample: '{{subject}}：须人工判定，有限度样品时以其为准（{{clause, clause}}）',
  notMeasured: '{{subject}}：须测量 {{symbols, symbol}} 后判定（{{clause, clause}}）',
  notCovered: '{{subject}}：检验标准未作规定，请与供应商协商',
  cited: '{{text}}（{{clause, clause}}）',
  maybeTooMany: '可能 {{tally}}；因测量不确定度尚无法判定（{{clause, clause}}）',
  exceedsEitherWay: '无论存疑缺陷如何判定，下列各项中必有一项超限',
  noFindings: '未发现缺陷',
  notCounted: '{{count}} 处缺陷因尺寸或所在区域而不计',
  missingPatterns: '缺少{{patterns, pattern}}画面的图像：相关项目未检验',
  otherRig: '限度样品是用另一台相机或另一倍率拍摄的：请在本检验台重新签样',
  unexplained: '（{{x}}，{{y}}）mm 处 {{width}} × {{height}} mm 的区域{{cause}}，须人工查看',
  busFailed: '总线测试未通过：{{fault}}。重新装夹后仍未通过，而已知良品在本检验台测试通过',
  highCurrent: '电源电流实测 {{currentMa}} mA，限值为 {{limitMa}} mA。请用电流表确认',
  unchecked: '未检验：{{check}}',
  retakeAgain: '图像无法判定，请重拍',
  glassUnseen: '屏面（总线故障，无法加载画面）',
};

export const subject = {
  mark: '{{zone}} 区{{kind, kind}}{{extent}}',
  fault: '{{kind, kind}}（{{place, none}}）',
  column: '第 {{column}} 列',
  row: '第 {{row}} 行',
  tally: '{{zones}} 区有 {{count}} 处{{kind, kind}}：{{rule, phrases}}',
};

export const extent = {
  entered: '（{{entered, phrases}}）',
  line: '（长 {{length}} mm，宽 {{width}} mm）',
  size: '（{{size}} mm）',
};

export const band = {
  none: '超出所有允许的尺寸范围',
  all: '{{limits, both}}',
  same: '{{relation, relation}} {{bound, symbol, none}}',
  size: '尺寸{{relation, relation}} {{bound, symbol, none}}',
  extent: '{{quantity, symbol}}{{relation, relation}} {{bound, symbol, none}}',
  measure: '{{quantity}} {{relation, relation}} {{bound, symbol, none}}',
  asKind: '属于{{kind, kind}}，{{band}}',
};

export const relation = { '<': '小于', '<=': '不大于', '>': '大于', '>=': '不小于' };

export const symbol = {
  size: '尺寸',
  length: '长度',
  width: '宽度',
  dotWidth: '点宽',
  dotHeight: '点高',
  dotSize: '点尺寸',
};

export const region = {
  dark: '比周围暗，可能是污斑、背光偏弱或阴影',
  bright: '比周围亮，可能是漏光、保护膜或反光',
  colour: '颜色与周围不同',
  contrast: '点的对比度偏低或不均',
  mark: '有无法测量的痕迹',
  changing: '在各图像间的变化无法由画面解释',
  unexamined: '被遮挡或曝光过度，未能检验',
};

export const optical = {
  exceeds: '{{check, optics.checks}}：实测 {{reading}}，要求{{limit}}',
  doubtful: '{{check, optics.checks}}：实测 {{reading}}，要求{{limit}}，须人工确认',
  dot: '第 {{column}} 列第 {{row}} 行：标称值的 {{ratio}} 倍',
  colour: 'x {{x}}，y {{y}}',
  fromSample: '与限度样品相差 {{value}}',
  fromUsual: '与常规底色相差 {{value}}',
  within: '相差不大于 {{most}}（{{basis, optical.basis}}）',
  bounds: '{{bounds, both}}（{{basis, optical.basis}}）',
  boundsWithAllowance: '{{bounds, both}}（{{basis, optical.basis}}；允差 {{allowance}}）',
  basis: { catalog: '规格书', 'limit-sample': '限度样品', station: '本站内控' },
};
