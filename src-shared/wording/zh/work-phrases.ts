import type { Phrases } from '../phrase-book.ts';

/** Refusals about a search, a lot's course, manual readings and changes made on review. */
export const WORK_PHRASES: Phrases = {
  'the search': '搜索内容',
  'Give dates as YYYY-MM-DD.': '日期请按“年-月-日”填写，如 2026-03-01。',
  'Units per carton must be a whole number from 1 to {n}.': '每箱数量须为 1 至 {n} 的整数。',
  'Lot "{lot}" was paused by {who}. Resume it on the bench screen.':
    '批“{lot}”已由 {who} 暂停。请在检验台页面恢复检验。',
  '{who} stopped lot "{lot}" at Re. A manager can go on with it on the bench screen.':
    '批“{lot}”达到拒收数后已由 {who} 终止检验。质量主管可在检验台页面继续检验。',
  'This unit is not in the sample, or is void already. Choose one that counts.':
    '该样品不在样本中，或已作废。请选择计入样本的样品。',
  'The lot\'s rejection may rest on "{serial}". Ask a manager to void it.':
    '本批的拒收判定可能取决于“{serial}”。请由质量主管作废。',
  'No class has reached Re. Go on with the sample, or pause it.': '尚无类别达到拒收数。请继续检验或暂停。',
  'The sample is complete, so there is nothing to stop.': '样本已检完，无需终止。',
  'This attempt is a retake or void, and does not count. Add new pictures of the unit.':
    '本次检验须重拍或已作废，不计入样本。请添加该样品的新图像。',

  'There is no manual check "{id}". Choose one from the checklist.': '没有人工检验项目“{id}”。请从检验清单中选择。',
  'There is no zone "{zone}". Choose {zones:choices}.': '没有“{zone}”区。可选：{zones}。',
  'Give {symbol} of "{title}" as a number, such as 0.5 or 0,5.': '“{title}”的 {symbol} 须为数字，如 0.5。',
  'The table leaves "{title}" to you. Say whether it passes or fails.': '“{title}”由检验员判定。请选择合格或不合格。',
  'Enter at most {n} readings.': '最多录入 {n} 个读数。',

  "This attempt is not in the lot's sample. Open the unit that counts.":
    '本次检验不在该批的样本中。请打开计入样本的样品。',
  'The findings of "{serial}" were changed meanwhile. Look at them again, then retry.':
    '“{serial}”的缺陷记录已被更改。请重新查看后再试。',
  'This data folder has no such lot or unit. Choose one from the review queue.':
    '数据文件夹中没有该批或该样品。请从复判队列中选择。',
  'Choose the kind from {kinds:kinds}.': '缺陷种类可选：{kinds}。',
  'Give the length and the width of the {kind:kind}, in millimetres.': '请填写{kind}的长和宽，单位为毫米。',
  'Give the length and the width in millimetres, from 0.001 to {n}.': '长和宽须在 0.001 至 {n} 毫米之间。',
  'Give the place in millimetres from the first dot.': '位置请以第一个点为原点，按毫米填写。',
  'That place is off the module. Give it in millimetres from the first dot.':
    '该位置在模组之外。请以第一个点为原点，按毫米填写。',
  'A {kind:kind} has no size. Relabel or dismiss it.': '{kind}没有尺寸。请更改其种类，或将其排除。',
  'It is a {kind:kind} already. Choose another kind.': '它已经是{kind}。请选择其他种类。',
  'This unit failed its bus test, so it has no findings to review. Void it to test it again.':
    '该样品总线测试未通过，没有可复判的缺陷。如需重测，请先作废。',
  'The unit has no such finding. Choose one from its list.': '该样品没有这处缺陷。请从其列表中选择。',
};
