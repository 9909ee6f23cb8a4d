import type { Phrases } from '../phrase-book.ts';

/** Why a state holds, what would change it, and refusals, in the terms of GB/T 2828.1. */
export const SWITCHING_PHRASES: Phrases = {
  'Inspection starts on normal.': '检验从正常检验开始。',
  'No switch after {n} lot(s) on normal.': '已正常检验 {n} 批，未发生转移。',
  '{n} of {n2} consecutive lots were rejected on normal.': '正常检验时，连续 {n2} 批中有 {n} 批被拒收。',
  '{n} lots in a row were accepted on tightened.': '加严检验时，连续 {n} 批被接收。',
  '{n} lots were rejected during one stretch on tightened.': '同一段加严检验中，累计 {n} 批被拒收。',
  'Lot "{lot}" was rejected on reduced.': '批次“{lot}”在放宽检验时被拒收。',
  'Lot "{lot}" passed on reduced with a count between Ac and Re.':
    '批次“{lot}”在放宽检验时被接收，但不合格品数介于 Ac 与 Re 之间。',
  'Production became irregular.': '生产不稳定。',
  '{who} consented to reduced inspection.': '{who} 已同意放宽检验。',
  '{who} withdrew consent to reduced inspection.': '{who} 已撤回对放宽检验的同意。',
  '{who} resumed inspection after corrective action.': '供应商采取纠正措施后，{who} 已恢复检验。',
  'To tightened: another rejection within the next {n} lot(s).': '转为加严：接下来 {n} 批内再有一批被拒收。',
  'To tightened: {n} rejections within {n2} consecutive lots.': '转为加严：连续 {n2} 批内有 {n} 批被拒收。',
  'To reduced: a switching score of {n} (now {n2}).': '转为放宽：转移得分达到 {n}（现为 {n2}）。',
  'To reduced: {n} lots accepted in a row (now {n2}).': '转为放宽：连续 {n} 批被接收（现为 {n2} 批）。',
  'To reduced: more accepted lots, as {n} sample units give no limit number.':
    '转为放宽：累计样本量 {n} 尚无界限数，需要更多批被接收。',
  'To reduced: at most {n} defective(s) in the last {n2} lots (now {n3}).':
    '转为放宽：最近 {n2} 批的不合格品不超过 {n} 件（现为 {n3} 件）。',
  "To tightened: the supplier's corrective action, and a manager's consent.":
    '恢复为加严：供应商采取纠正措施，并经质量主管同意。',
  'A rejection or irregular production brings back normal inspection.': '有一批被拒收或生产不稳定，即恢复正常检验。',
  'So does a count between Ac and Re.': '不合格品数介于 Ac 与 Re 之间时也是如此。',
  'To normal: {n} more lot(s) accepted in a row.': '转为正常：再连续 {n} 批被接收。',
  'To discontinued: {n} more rejection(s).': '暂停检验：再有 {n} 批被拒收。',
  "That is met. It now needs a manager's consent.": '该条件已满足，尚需质量主管同意。',
  "That is met. It now needs steady production and a manager's consent.":
    '该条件已满足，尚需生产稳定并经质量主管同意。',

  'Inspection of {part} from "{supplier}" is discontinued.': '“{supplier}”的 {part} 已暂停检验。',
  'After corrective action, a manager can resume it under Suppliers, or with "lcd-iqc switching resume".':
    '供应商采取纠正措施后，质量主管可在“供应商”页面或用“lcd-iqc switching resume”恢复检验。',
  'Inspection is not discontinued, so there is nothing to resume.': '检验并未暂停，无需恢复。',
  'No class is on reduced inspection, so there is no consent to withdraw.': '没有类别处于放宽检验，无需撤回同意。',
  'No class on normal has earned reduced inspection. Its state says what is missing.':
    '正常检验的类别均未达到放宽条件。所缺条件见其状态说明。',
  'Reduced inspection needs steady production. Put that on record first.': '放宽检验要求生产稳定。请先记录生产稳定。',
  'No lot or agreement of {part} from "{supplier}" is on record. Check both names.':
    '没有“{supplier}”的 {part} 的批次或协议记录。请核对这两个名称。',
  "That severity is not the one that the supplier's history calls for. Leave it out, or have a manager give a reason.":
    '该严格度与供应商历史所要求的不符。请不要指定，或由质量主管填写原因。',
  "The supplier's state has become stricter since this lot was received.": '本批收货后，供应商的检验状态已变严。',
  'The lot keeps its plan.': '本批仍按原方案检验。',
  "Take the present plan on the lot's page.": '请在批次页面改用当前方案。',

  '"{supplier}" has no lot "{lot}" of {part}. Give the rejected lot\'s number.':
    '“{supplier}”没有 {part} 的批次“{lot}”。请填写被拒收批的批号。',
  'Lot "{lot}" was not rejected, so it cannot be resubmitted. Receive this as a new lot.':
    '批次“{lot}”未被拒收，不能再提交。请作为新批收货。',
  'A resubmitted lot is never on reduced inspection. Choose normal or tightened.':
    '再提交批不得采用放宽检验。请选择正常或加严。',
  'A resubmission needs a number of its own, such as "{lot}".': '再提交批须有自己的批号，如“{lot}”。',
  "the original's lot number": '原批批号',
  'Lot "{lot}" of this part also came from "{supplier}". Check the supplier\'s name.':
    '“{supplier}”也交付过该型号的批次“{lot}”。请核对供应商名称。',
  'Lot "{lot}" was received on {date}. This may be a duplicate.': '批次“{lot}”已于 {date} 收货，本批可能重复。',
  'Lot "{lot}" was rejected. If this is the same goods again, receive it as a resubmission.':
    '批次“{lot}”曾被拒收。若是同一批货，请作为再提交批收货。',

  "the agreement's reference": '协议编号',
  'Name at least one kind of defect for the critical class.': '请为致命类别至少指定一种缺陷。',
  'The agreement changes nothing. Give a level, an AQL or a critical class.':
    '该协议未作任何更改。请填写检验水平、AQL 或致命类别。',
  'These kinds share one allowance: {kinds:kinds}. Make all of them critical, or none.':
    '以下缺陷共用一个允许数量：{kinds}。请全部列为致命，或都不列入。',
  'The agreement names "{kind}", a kind that the criteria of {part} lack. Choose from {kinds:kinds}.':
    '协议中的缺陷“{kind}”不在 {part} 的判定标准内。可选：{kinds}。',
  'No agreement is in force, so there is none to end.': '没有生效中的协议，无需终止。',
  'Agreement "{reference}" sets level {level}. Leave the level out, or have a manager change the agreement.':
    '协议“{reference}”规定检验水平为 {level}。请不要指定检验水平，或由质量主管修改协议。',
};
