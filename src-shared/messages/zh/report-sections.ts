export const disposition = {
  names: { release: '放行', return: '退货', sort: '全检挑选', concession: '让步接收' },
  inForce: '现行处置',
  earlier: '此前记录',
  open: '无。本批的现状尚未经质量主管签署。',
  signed: '{{disposition}}（计算判定：{{verdict}}）',
  sort: '全检挑选',
  sorted: '合格 {{good}} 件，不合格 {{defective}} 件，待定 {{undecided}} 件，未检 {{remaining}} 件（含样本）。',
};

export const lotTerms = {
  title: '转移状态',
  state: '各类别',
  inspection: { normal: '正常检验。', tightened: '加严检验。', reduced: '放宽检验。' },
  instead: '{{applied}}按历史记录应为{{state}}',
  notKept: '本批没有转移历史记录。',
  replanned: '方案更新',
  stricter: '检验首件之前状态已变严，本批改用上述状态。',
  resubmitted: '再提交批',
  original: '本批为批 {{lot}} 的再提交，不计入转移规则。',
  overrides: '人工调整',
  noOverride: '无。',
  severity: '指定的严格度',
  eased: '较宽的方案',
  milder: '从宽调整',
  screening: '供应商的筛选',
  agreed: '{{reference}}：{{changes}}。',
  level: '检验水平 {{level}}',
  critical: '致命缺陷（AQL {{aql}}）：{{kinds}}',
  waived: '已由 {{who}} 批准免检。',
  units: '样品',
  touched: '修改缺陷 {{amended}} 件，人工复判 {{decided}} 件，作废 {{voided}} 件，详见下文。',
};

export const conditions = {
  stated: '工厂声明的条件',
  noneStated: '未记录照度、温度和目视距离',
  pictures: '图像',
  scale: '每像素 {{range}} mm',
  current: '电源电流',
  checkedBy: '人工检验员',
};

export const pareto = {
  title: '不良原因排列图',
  columns: ['原因', '件数', '', '累计'],
  none: '未发现不合格品。',
  key: '一件样品有两种原因时，两项各计一次。',
};

export const unitSheet = {
  title: '单件检验记录',
  voided: '已由 {{who}} 于 {{at}} 作废，不计入样本：{{why}}',
  notCounted: '本次检验不计入该批样本。',
  open: { review: '本件尚待复判。', manual: '本件的人工检验尚未记录。' },
  pictures: '图像及其 SHA-256',
  pattern: '画面：{{pattern, pattern}}',
};

export const corrective = {
  title: '供应商纠正措施要求书',
  ask: '编号 {{number}}。下列批次来料检验不合格。请立即采取围堵措施，查明原因，并于 {{replyBy}} 前填妥末页表格回复。',
  examples: '不合格品（共 {{all}} 件，列出 {{shown}} 件）',
  replyTitle: '供应商回复（8D）',
  replyColumns: ['步骤', '回复', '负责人及日期'],
  steps: ['D1 成立小组', 'D2 问题描述', 'D3 围堵措施', 'D4 根本原因', 'D5 纠正措施', 'D6 效果验证', 'D7 预防再发', 'D8 结案'],
  roles: ['发出（品质部）', '回复（供应商）', '结案（品质部）'],
  questions: [
    '由谁负责？如何联系？',
    '是否已确认不良？本批的生产线和生产日期是什么？',
    '库存品、在制品和在途品如何处理？',
    '不良为何产生？出货检验为何未能检出？',
    '将采取哪些永久措施？',
    '有何证据表明措施有效？改善后的首批批号是什么？',
    '更新了哪些文件、检验项目和同类产品？',
    '由采购方填写：其后检验的批次，以及是否接受回复。',
  ],
};

export const scorecard = {
  title: '供应商质量评分表',
  allParts: '全部型号',
  accepted: '批接收率',
  lots: '接收 {{accepted}} 批，拒收 {{rejected}} 批，待定 {{pending}} 批',
  perMillion: '每百万件不合格品数',
  interval: '95% 置信区间：{{range}}',
  defectives: '不合格品数',
  sampled: '共抽检 {{inspected}} 件，待复判 {{undecided}} 件',
  basis: '以上数字汇总已判定的初次提交批的样本，不分缺陷等级。模拟批一律不计。威尔逊区间假定过程稳定；若下图有点超出控制限，则区间偏窄。',
  chart: '不合格品率控制图（p 图）',
  noLots: '本期间没有已判定的批。',
  subgroup: { lot: '一批', day: '一天', week: '一周（自周一起）', month: '一个月' },
  chartKey: '每点代表{{subgroup}}。实线为平均值 {{mean}}%。虚线为按各点样本量计算的三倍标准差控制限。样本量小时，一件不合格品即可能超限。',
  beyond: '超出控制限：{{labels}}。',
  noneBeyond: '没有点超出控制限。',
  parts: '按型号统计',
  partColumns: ['型号', '接收批', '拒收批', '抽检数', '不合格数', '每百万件', '95% 置信区间'],
};
