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

export const mistake = {
  neededField: '未填写：{{kind, kind}}需要此值，单位为 mm',
  missing: '未填写：须为{{wanted}}',
  wrong: '须为{{wanted}}',
  oneOf: ' {{values, phrases}} 之一',
  type: '{{type, valueType}}',
  atLeast: '不得小于 {{least}}',
  above: '须大于 {{least}}',
  atMost: '不得大于 {{most}}',
  tooLong: '最多 {{most}} 个字符',
  tooMany: '最多 {{most}} 项',
  empty: '不能为空',
  unknownField: '不是已知字段：请检查拼写和缩进',
  tooSmall: {
    dotPitch: '至少为 {{least}} 才能容纳一个点：请检查宽和高是否填反',
    cellPitch: '至少为 {{least}} 才能容纳一个字符：请检查宽和高是否填反',
    viewingArea: '至少为 {{least}} 才能容纳有效显示区：请检查宽和高是否填反',
  },
  kindName: '须用小写字母和连字符，如 glass-chip',
  allow: '须为不小于 0 的整数，或另选处理方式',
  rating: '须满足 最小 ≤ 典型 ≤ 最大',
  rowAddresses: '请为 {{rows}} 行各填一个地址',
  columnOffset: '点阵超出控制器的 {{columns}} 列：请减小偏移',
  classTwice: '有类别重复：请只保留一个',
  classMissing: '判定条款中有{{name, defectClass}}类缺陷：请添加该类别及其 AQL',
  zoneOrder: '{{name}} 区没有包住前一区：请由内向外排列',
  noField: '此条目没有“{{field}}”：请写字段路径，如 geometry.dot',
  unknownName: '此处不能用“{{value}}”：请用 {{names}} 之一',
  allowOrJudgeAs: '请填写允许个数，或另选处理方式',
  loop: '转判最终又回到本条款：请给其中一行填写允许个数',
  uncounted: '没有总数限制计入此行：请在某个限制中勾选它的分组或条款',
  groupTooLarge: '按点或按距离的限制最多允许 {{most}} 个',
  within: '请填写以 mm 计的距离',
  zoneArea: '除最后一区包含其余部分外，每区都须选择范围',
  usedTwice: '“{{name}}”重复：请改掉其中一个',
  reserved: '此名称已被占用：请换一个符号',
  neverMatches: '此行永远不会生效：请检查不等号，或把它移到抢先匹配的那一行之前',
  gap: '空档：长 {{lengthMm}} mm、宽 {{widthMm}} mm 的缺陷不符合任何一行，会使样品不合格。如确是此意，请在最后加一行，条件留空、允许 0 个',
  neverApplies: '此条款永远不会生效，其类型都已被前面的条款占用：请用区域或驱动状态加以区分',
  uncovered: '没有条款包含 {{kinds}}，此类故障只会转为待复判：请把它加入某个条款的缺陷类型',
  bound: '“{{printed}}”不是限值：请写数字（如 0.25）或比例（如 dotWidth/4）',
  comparison: '“{{chain}}”不是比较式：请写成“0.10 < size <= 0.20”，多个条件用“and”连接',
};
