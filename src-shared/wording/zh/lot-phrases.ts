import type { Phrases } from '../phrase-book.ts';

/** A lot's reasons and open checks, in the terms of GB/T 2828.1. */
export const LOT_PHRASES: Phrases = {
  'Lot "{lot}" was paused by {who}. Resume it on the bench screen.': '批次“{lot}”已由 {who} 暂停。请在检验台界面恢复。',
  '{who} stopped lot "{lot}" at Re. A manager can go on with it on the bench screen.':
    '{who} 已在达到 Re 后停止批次“{lot}”。经理可在检验台界面继续检验。',
  'This unit is not in the sample, or is void already. Choose one that counts.':
    '该样品不在样本中，或已作废。请选择计入样本的样品。',
  'A manager must rule on major defectives beyond the major sample: {serials:serials}.':
    '严重类样本之外发现严重不合格品，须由经理裁定：{serials}。',
  'A manager must rule on a sample in which every unit is defective: {serials:serials}.':
    '样本中每件都不合格，须由经理裁定：{serials}。',
  'Run these again, or have a manager rule. They failed to start and were put down: {serials:serials}.':
    '以下样品未能启动即被搁置，请重新检验或由经理裁定：{serials}。',
  'A manager must rule on failures that a bench found and could not deliver: {serials:serials}.':
    '检验台发现但未能送达的不合格记录，须由经理裁定：{serials}。',
  '{who} rejected the lot on account of {serials:serials}: {why}': '{who} 因 {serials} 裁定拒收本批：{why}',
  '{who} let the counts stand despite {serials:serials}: {why}': '{who} 考虑 {serials} 后裁定按计数结果判定：{why}',
  'The lot keeps the verdict that it was signed with. Reopened, it would be: {verdict:lot}.':
    '本批保持签署时的判定。若重新打开，判定将为：{verdict}。',
  'One critical defective rejects the lot: {serials:serials}.': '出现一件致命不合格品即拒收本批：{serials}。',
  'Warning: pictures of these units were also given for another lot: {serials:serials}.':
    '警告：以下样品的图像也曾用于其他批次：{serials}。',
  'Attempts at the bench that gave no verdict: {n}.': '检验台上未得出判定的尝试：{n} 次。',
  'Its pictures were also given for "{serial}" of lot "{lot}" from "{supplier}".':
    '其图像也曾用于“{supplier}”批次“{lot}”的样品“{serial}”。',
  'What its earlier pictures showed stands until an engineer decides.':
    '在工程师复判之前，先前图像显示的情况仍然有效。',
  'This would make the outcome of a unit or of the lot milder. Ask a manager to enter it, with a reason.':
    '此操作会使样品或批次的结果变宽。请由经理录入并说明原因。',
  'This would make the outcome of a unit or of the lot milder. Ask an engineer to enter it, with a reason.':
    '此操作会使样品或批次的结果变宽。请由工程师录入并说明原因。',
  '"{serial}" went from {from:outcome} to {to:outcome}.': '“{serial}”由{from}变为{to}。',
  '"{serial}" was voided as {from:outcome}.': '“{serial}”已作废，作废前为{from}。',
  'Failed checks cleared: {checks}.': '已撤销的不合格项：{checks}。',
  'The lot stayed at {to:lot}.': '批次判定仍为{to}。',
  'The lot went from {from:lot} to {to:lot}.': '批次判定由{from}变为{to}。',
  'A weaker plan at level {level}: {n} units, where {n2} were due.':
    '按检验水平 {level} 采用较宽方案：抽取 {n} 件，应抽 {n2} 件。',
  'A guard band of {n}, where {n2} was due.': '保护带为 {n}，应为 {n2}。',
  '{who} recorded a failure of "{serial}" meanwhile. Look at its checks again.':
    '{who} 在此期间记录了“{serial}”的不合格项。请重新查看其检验记录。',
  'Nothing in this lot awaits a ruling.': '本批没有需要裁定的事项。',
  'A picture is the same file as one of "{serial}". Photograph this unit itself.':
    '有图像与“{serial}”的文件相同。请拍摄本样品。',
  'New pictures of "{serial}" must hold every pattern that it had, and one that it lacked.':
    '“{serial}”的新图像须包含原有的全部画面，并补上缺少的画面。',
  'Lot "{lot}" is frozen by its signing, and these are not its units. Receive a new delivery under a number of its own.':
    '批次“{lot}”已签署，这些样品不属于该批。新到的货请用新的批号接收。',
  'Lot "{lot}" had only {n}, and a resubmission is no larger. Receive other goods as a new lot.':
    '批次“{lot}”只有 {n} 件，再提交批不得多于原批。其他货物请作为新批接收。',
  'AQL {n} would pass a sample of defective units. Have the agreement or the part changed to 10 at most.':
    'AQL {n} 会让全是不合格品的样本通过。请将协议或型号的 AQL 改为不大于 10。',
  'Choose an AQL that the tables have, of 10 at most.': '请选择表中已有且不大于 10 的 AQL。',
  'That level, standard or guard band makes the plan weaker. Leave it out, or have a manager give a reason.':
    '该检验水平、标准或保护带会使方案变宽。请不要指定，或由经理说明原因。',
  'A resubmitted lot must first be screened whole by its supplier. Say how that was done.':
    '再提交批须先由供应商全数筛选。请说明筛选方式。',
  'This lot was received on {date} and has been decided. Give that date, or another lot number for a new delivery.':
    '该批已于 {date} 接收并已判定。请填写该日期；新到的货请用其他批号。',
  'The module does not answer': '模块无应答',
  'The module stays busy': '模块一直处于忙状态',
  'The module draws too much current': '模块电流过大',
  'The run was cancelled.': '本次检验已取消。',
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
