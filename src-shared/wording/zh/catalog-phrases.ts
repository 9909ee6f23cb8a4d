import type { Phrases } from '../phrase-book.ts';

/** Mistakes in a catalog entry. Names of fields and their values stay as a file spells them. */
export const CATALOG_PHRASES: Phrases = {
  'Import one module at a time: its file, its table, or both.':
    '每次只能导入一个模组：模组文件、检验标准文件，或两者一起。',
  '{file} does not name the table chosen with it. Import them one after the other.':
    '{file} 引用的不是同时选中的检验标准。请分别导入。',
  '{part} is in the catalog already. Revise it from its page, or give another part number.':
    '型号库中已有 {part}。请在其页面上修订，或改用其他型号。',
  '{part} was revised while this form was open. Export your sheet, and open the part again.':
    '编辑期间 {part} 已被修订。请先导出您的内容，再重新打开该型号。',
  'Nothing has changed. Edit a value first.': '内容没有变化。请先修改。',

  'is missing: give {what:message}': '未填写：应为{what}',
  'must be {what:message}': '须为{what}',
  'a number, with a point for decimals and no unit': '数字（用小数点，不带单位）',
  'a whole number': '整数',
  text: '文字',
  'true or false': '“true”或“false”',
  'a list': '列表',
  'a group of named fields': '一组字段',
  'one of {values}': '以下之一：{values}',
  'must not be empty': '不能为空',
  'must be at least {n}': '不得小于 {n}',
  'must be above {n}': '须大于 {n}',
  'must be at most {n}': '不得大于 {n}',
  'must be at most {n} entries': '不得超过 {n} 项',
  'must be at most {n} characters': '不得超过 {n} 个字符',
  'is not a known field: check its spelling and indentation': '不是已知的字段：请检查拼写和缩进',
  'must run min <= typical <= max': '须满足：最小值 ≤ 典型值 ≤ 最大值',
  'must be lower case with hyphens, as in glass-chip': '须为小写字母加连字符，如 glass-chip',
  'must be a whole number, any, shared or review': '须为整数、any、shared 或 review',

  'must be at least {n}, to hold {what:message}: check that width and height are not swapped':
    '不得小于 {n}，才能容纳{what}：请检查宽和高是否填反',
  'the dot': '一个点',
  'one character': '一个字符',
  'the active area': '显示区',
  'give an address for each of the {n} rows': '请为全部 {n} 行各填写一个地址',
  "the dots run past the controller's {n} columns: lower the offset": '点阵超出控制器的 {n} 列：请减小列偏移',
  'a class is listed twice: keep one': '不合格类别重复：请只保留一个',
  'the criteria have {name:class} defects: add that class with its AQL': '检验标准中有{name}缺陷：请添加该类别及其 AQL',
  'its zone {name} does not enclose the one before: list zones innermost first':
    '{name} 区未包含前一个区：请由内向外排列各区',
  'this entry has no "{field}": write a path such as geometry.dot':
    '该条目没有“{field}”：请填写 geometry.dot 这样的路径',

  '"{value}" is unknown here: use one of {names}': '此处不能用“{value}”：可用 {names}',
  '"{name}" is used twice: rename one': '“{name}”重复：请将其中一个改名',
  'this name is taken: choose another symbol': '该名称已被占用：请换一个符号',
  'give either allow or judgeAs': '允许数（allow）和转判项目（judgeAs）须二选一',
  'judgeAs leads back to this item: give one of the rows an allow instead':
    '转判（judgeAs）又回到了本项：请为其中一行改填允许数',
  "no limit counts this shared row: name its tag or its item in a limit's of":
    '没有总数限制统计此行：请在某条限制中引用其标签或项目',
  'a limit with within may allow {n} at most': '带间距条件的限制最多允许 {n} 处',
  'write dot, or a distance in mm such as "distance <= 10"': '请填写 dot，或以 mm 计的距离，如“distance <= 10”',
  'give every zone an area but the last, which takes all the rest': '除最后一个区包含其余部分外，各区都须指定范围',
  '"{bound}" is no limit: write a number with a point, as 0.25, or a share, as dotWidth/4':
    '“{bound}”不是有效的限值：请填写数字（如 0.25）或比例（如 dotWidth/4）',
  '"{chain}" is no comparison: write it like "0.10 < size <= 0.20", and join several by "and"':
    '“{chain}”不是有效的比较式：请写成“0.10 < size <= 0.20”，多个条件用“and”连接',

  'this row can never match: check its signs, or move it above the row that takes its findings':
    '此行永远不会被匹配：请检查比较符号，或将其移到覆盖它的那一行之前',
  'gap: a finding {example:cause} fits no row, and would reject the unit. If that is meant, end with "- allow: 0"':
    '有空档：{example} 的缺陷不符合任何一行，将被判为不合格。如确属此意，请在末尾加一行允许数为 0 的规则',
  '{n} mm long and {n2} mm wide': '长 {n} mm、宽 {n2} mm',
  'this item can never apply, as earlier items take all its kinds: tell them apart by zones or drive':
    '此项永远不会被采用，其缺陷种类已全部由前面的项目判定：请用区域或通电状态加以区分',
  "no item takes {kinds:kinds}, so such a fault would only go to review: add it to an item's kinds":
    '没有项目判定{kinds}，此类缺陷只会转入复判：请将其加入某个项目的缺陷种类',
};
