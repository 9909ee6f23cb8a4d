import type { Phrases } from '../phrase-book.ts';

/** A lot's reasons and open checks, in the terms of GB/T 2828.1. */
export const LOT_PHRASES: Phrases = {
  'Lot "{lot}" was paused by {who}. Resume it on the bench screen.': '批次“{lot}”已由 {who} 暂停。请在检验台界面恢复。',
  '{who} stopped lot "{lot}" at Re. A manager can go on with it on the bench screen.':
    '{who} 已在达到 Re 后停止批次“{lot}”。经理可在检验台界面继续检验。',
  'This unit is not in the sample, or is void already. Choose one that counts.':
    '该样品不在样本中，或已作废。请选择计入样本的样品。',
  'The lot\'s rejection may rest on "{serial}". Ask a manager to void it.':
    '批次拒收可能取决于“{serial}”。请由经理作废。',
  'Units per carton must be a whole number from 1 to {n}.': '每箱数量必须是 1 到 {n} 的整数。',
  'No class has reached Re. Go on with the sample, or pause it.': '尚无类别达到 Re。请继续检验或暂停。',
  'The sample is complete, so there is nothing to stop.': '样本已检完，无需停止。',
  'The table leaves "{title:catalog}" to you. Say whether it passes or fails.':
    '判定标准将“{title}”交由您判定。请选择合格或不合格。',
  '{n} {class:class} defective(s) in {n2} unit(s) (Ac {n3}, Re {n4})':
    '{n2} 件样品中有{class}不合格品 {n} 件（Ac {n3}，Re {n4}）',
  '{n} {class:class} defective(s) in the first {n2} of {n5} units (Ac {n3}, Re {n4})':
    '样本量 {n5}，已检 {n2} 件中有{class}不合格品 {n} 件（Ac {n3}，Re {n4}）',
  '{found:message}: the rejection number is reached.': '{found}：已达到拒收数。',
  '{found:message}: open checks could still reach Re.': '{found}：未完成的检验仍可能使其达到拒收数。',
  '{found:message} so far.': '{found}，检验尚未完成。',
  '{found:message}: within the acceptance number.': '{found}：未超过接收数。',
  '{found:message}: between Ac and Re, which passes this lot and ends reduced inspection.':
    '{found}：介于接收数与拒收数之间，本批接收，并恢复正常检验。',
  'Defective, but beyond the sample of their class: {serials:serials}.': '不合格，但不在该类别的样本之内：{serials}。',
  'Set aside as defective: {serials:serials}.': '应隔离的不合格品：{serials}。',
  'Manual checks were waived by {who:note}: {why:note}': '人工检验项目已由 {who} 批准免检：{why}',
  '{n} unit(s) of the sample of {n2} not yet inspected.': '样本量 {n2}，尚有 {n} 件未检验。',
  'New pictures needed for {n} unit(s): {serials:serials}.': '{n} 件需要重拍：{serials}。',
  'Review open for {n} unit(s): {serials:serials}.': '{n} 件待复判：{serials}。',
  'Manual checks open for {n} unit(s): {serials:serials}.': '{n} 件的人工检验未完成：{serials}。',
};

/** What the station writes where a person's reason stands. */
export const NOTE_PHRASES: Phrases = {
  'Accepted untested, with no picture of {patterns:patterns}. {why}':
    '未经完整检验而判为合格，缺少{patterns}画面的图像。{why}',
  'Simulated units cannot be checked by hand.': '模拟样品无法进行人工检验。',
  'the example': '示例',
};
