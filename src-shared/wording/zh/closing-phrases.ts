import type { Phrases } from '../phrase-book.ts';

/** Refusals about a lot's disposition, its sort and its reliability tests. */
export const CLOSING_PHRASES: Phrases = {
  'Lot "{lot}" was signed by {who} and is frozen. A manager can reopen it.':
    '批“{lot}”已由 {who} 签署并冻结。质量主管可重新打开。',
  'A rejected lot is released only after a sort, or under a concession.': '拒收批须经全检挑选或让步接收后方可放行。',
  'The sort lacks {n} unit(s). Inspect the rest of the lot first.': '全检挑选尚差 {n} 件。请先检完本批其余产品。',
  'Checks are open for {serials:serials}. Settle them before the release.':
    '{serials} 尚有未完成的检查。请在放行前完成。',
  'No unit of this lot is known to be good, so there is nothing to release.': '本批没有确认合格的产品，无可放行。',
  'A check that could change the verdict is open. Settle it first.': '尚有可能改变批判定的检查未完成。请先完成。',
  'The lot is being sorted already.': '本批已在全检挑选中。',
  'An accepted lot needs no concession.': '接收批无需让步。',
  'The lot was changed meanwhile. Look at it again, then sign.': '本批记录已被更改。请重新查看后再签署。',
  'Lot "{lot}" is not signed, so there is nothing to reopen.': '批“{lot}”尚未签署，无需重新打开。',
  "There is no signing of that number. Choose one from the lot's history.": '没有该编号的签署。请从本批的记录中选择。',
  'The signed report is missing or damaged. Restore {path} from a backup.':
    '已签署的报告丢失或损坏。请从备份恢复 {path}。',
  '"{serial}" was inspected in the sort of this lot. Take another unit.':
    '“{serial}”已在本批的全检挑选中检验过。请另取一件。',
  'Every unit of lot "{lot}" has been inspected. A manager can now sign it.': '批“{lot}”已全部检完。质量主管现可签署。',

  'This lot was received with no reliability tests in the catalog entry of {part}.':
    '本批收货时，{part} 的目录条目中没有可靠性试验。',
  'This lot has no reliability test {n}. Choose one from its list.': '本批没有 {n} 号可靠性试验。请从列表中选择。',
  'The sheet has no test "{name}". Choose from {names}.': '规格书中没有“{name}”试验。可选：{names}。',
  'Inspect the unit before the stress first.': '请先进行试验前检验。',
  'Record the stress first.': '请先记录试验过程。',
  'Inspect the unit after its recovery first.': '请先在恢复后检验样品。',
  'Only the conclusion of this test is left.': '本试验只剩结论未填写。',
  'This test has ended. Start another.': '本试验已结束。请开始新的试验。',
  '"{serial}" is still in test {n}. Finish or abandon that first.':
    '“{serial}”仍在进行 {n} 号试验。请先完成或中止该试验。',
  '"{serial}" was used in test {n}, and the sheet allows one test a unit. Take another.':
    '“{serial}”已用于 {n} 号试验，规格书规定每件样品只做一项试验。请另取一件。',
  'That time is in the future. Record a step once it is done.': '该时间尚未到来。请在完成后再记录。',
  'The stress ends before it begins. Check both times.': '试验的结束时间早于开始时间。请核对。',
  'The stress begins before the first inspection. Check the time.': '试验的开始时间早于试验前检验。请核对。',
  'The sheet asks for {n} h of stress. Go on with it, or abandon the test.':
    '规格书要求试验 {n} 小时。请继续或中止试验。',
  'The sheet asks for {n} cycles. Give how many were run, or abandon the test.':
    '规格书要求 {n} 个循环。请填写实际循环数，或中止试验。',
  'The unit must recover for {n} h. Inspect it {n2} min later.': '样品须恢复 {n} 小时。请推迟 {n2} 分钟再检验。',
  'This unit is defective before any stress. Abandon the test and take a conforming unit.':
    '该样品在试验前已不合格。请中止试验，另取合格样品。',
  'A reliability test needs every pattern. Add {patterns:patterns}.': '可靠性试验需要全部画面。请补充{patterns}。',
  'These are the pictures from before the stress. Photograph the unit again.': '这是试验前的图像。请重新拍摄。',
  'The sheet limits the supply current. Measure it, and give it in mA.': '规格书对电源电流有要求。请测量并以 mA 填写。',
  'A limit of the sheet is exceeded, so this test cannot pass.': '已超出规格书的限值，本试验不能判为通过。',
  'The bench inspects now. Leave out the time.': '检验台按当前时间记录。请勿填写时间。',
  'Give the supply current in mA, above 0 and up to {n}.': '电源电流须以 mA 填写，大于 0 且不超过 {n}。',
  'Give the number of cycles as a whole number.': '循环数须为整数。',
  'Give a date and a time of day.': '请填写日期和时间。',
};
