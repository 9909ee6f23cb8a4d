import type { Phrases } from '../phrase-book.ts';

/** Mistakes in a sheet, which follow the name of their field, and the catalog's refusals. */
export const CATALOG_PHRASES: Phrases = {
  'is missing: give text': '未填写',
  'is missing: give a whole number': '未填写：请输入整数',
  'is missing: give a number, with a point for decimals and no unit': '未填写：请输入数字，不带单位',
  'is missing: give one of {names}': '未选择：请从 {names} 中选择',
  'must be a whole number': '须为整数',
  'must be a number, with a point for decimals and no unit': '须为数字，不带单位',
  'must be one of {names}': '须为 {names} 之一',
  'must not be empty': '不能为空',
  'must be at least {n}': '不得小于 {n}',
  'must be above {n}': '须大于 {n}',
  'must be at most {n}': '不得大于 {n}',
  'must be at most {n} entries': '最多 {n} 项',
  'must be at most {n} characters': '最多 {n} 个字符',
  'must run min <= typical <= max': '须满足 最小 ≤ 典型 ≤ 最大',
  'must be lower case with hyphens, as in glass-chip': '须用小写字母和连字符，如 glass-chip',
  'must be a whole number, any, shared or review': '须为不小于 0 的整数，或另选处理方式',
  'is not a known field: check its spelling and indentation': '不是已知字段：请检查拼写和缩进',
  'must be at least {n}, to hold the dot: check that width and height are not swapped':
    '至少为 {n} 才能容纳一个点：请检查宽和高是否填反',
  'must be at least {n}, to hold one character: check that width and height are not swapped':
    '至少为 {n} 才能容纳一个字符：请检查宽和高是否填反',
  'must be at least {n}, to hold the active area: check that width and height are not swapped':
    '至少为 {n} 才能容纳有效显示区：请检查宽和高是否填反',
  'give an address for each of the {n} rows': '请为 {n} 行各填一个地址',
  "the dots run past the controller's {n} columns: lower the offset": '点阵超出控制器的 {n} 列：请减小偏移',
  'a class is listed twice: keep one': '有类别重复：请只保留一个',
  'the criteria have {name:class} defects: add that class with its AQL':
    '判定条款中有{name}类缺陷：请添加该类别及其 AQL',
  'its zone {name} does not enclose the one before: list zones innermost first':
    '{name} 区没有包住前一区：请由内向外排列',
  'this entry has no "{field}": write a path such as geometry.dot':
    '此条目没有“{field}”：请写字段路径，如 geometry.dot',
  '"{value}" is unknown here: use one of {names}': '此处不能用“{value}”：请用 {names} 之一',
  'give either allow or judgeAs': '请填写允许个数，或另选处理方式',
  'judgeAs leads back to this item: give one of the rows an allow instead':
    '转判最终又回到本条款：请给其中一行填写允许个数',
  "no limit counts this shared row: name its tag or its item in a limit's of":
    '没有总数限制计入此行：请在某个限制中勾选它的分组或条款',
  'a limit with within may allow {n} at most': '按点或按距离的限制最多允许 {n} 个',
  'write dot, or a distance in mm such as "distance <= 10"': '请填写以 mm 计的距离',
  'give every zone an area but the last, which takes all the rest': '除最后一区包含其余部分外，每区都须选择范围',
  '"{name}" is used twice: rename one': '“{name}”重复：请改掉其中一个',
  'this name is taken: choose another symbol': '此名称已被占用：请换一个符号',
  '"{typed}" is no limit: write a number with a point, as 0.25, or a share, as dotWidth/4':
    '“{typed}”不是限值：请写数字（如 0.25）或比例（如 dotWidth/4）',
  '"{typed}" is no comparison: write it like "0.10 < size <= 0.20", and join several by "and"':
    '“{typed}”不是比较式：请写成“0.10 < size <= 0.20”，多个条件用“and”连接',
  'this row can never match: check its signs, or move it above the row that takes its findings':
    '此行永远不会生效：请检查不等号，或把它移到抢先匹配的那一行之前',
  'gap: a finding {n} mm long and {n2} mm wide fits no row, and would reject the unit. If that is meant, end with a row that has no condition and allows 0':
    '空档：长 {n} mm、宽 {n2} mm 的缺陷不符合任何一行，会使样品不合格。如确是此意，请在最后加一行，条件留空、允许 0 个',
  'this item can never apply, as earlier items take all its kinds: tell them apart by zones or drive':
    '此条款永远不会生效，其类型都已被前面的条款占用：请用区域或驱动状态加以区分',
  "no item takes {kinds}, so such a fault would only go to review: add it to an item's kinds":
    '没有条款包含 {kinds}，此类故障只会转为待复判：请把它加入某个条款的缺陷类型',
  'this replaces the built-in entry of the same part; rename it to keep both':
    '此文件取代了同型号的内置条目；如需两者并存，请改名',
  'this line is indented with a tab: use spaces': '此行用制表符缩进：请改用空格',
  'this field is given twice: keep one': '此字段重复：请只保留一个',
  'this file is empty: fill it in or remove it': '此文件为空：请填写或删除',
  'there is no table "{name}". The nearest are {names}': '没有名为“{name}”的判定表。最接近的是 {names}',
  '{file}:{n}: {field}: {mistake:message}': '{file} 第 {n} 行，{field}：{mistake}',
  '{file}:{n}: {mistake:message}': '{file} 第 {n} 行：{mistake}',
  '{part} is in the catalog already. Revise it from its page, or give another part number.':
    '型号库中已有 {part}。请在其页面上修订，或改用其他型号。',
  '{part} was revised while this form was open. Export your sheet, and open the part again.':
    '在您编辑期间，{part} 已被修订。请先导出您的内容，再重新打开该型号。',
  'Nothing has changed. Edit a value first.': '没有任何变更。请先修改数值。',
  'Import one module at a time: its file, its table, or both.':
    '一次只能导入一个模组：模组文件、判定表文件，或两者一起。',
  '{file} does not name the table chosen with it. Import them one after the other.':
    '{file} 没有引用与它一同选择的判定表。请先后分别导入。',
  'The report cannot be drawn. Save it, and open it in a PDF reader.': '无法显示报告。请保存后用 PDF 阅读器打开。',
};
