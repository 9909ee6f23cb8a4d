import type { Phrases } from '../phrase-book.ts';

/** The station's refusals about reports, scorecards and the factory's settings. */
export const REPORT_PHRASES: Phrases = {
  "Shorten the factory's name to 120 characters.": '请将工厂名称缩短至 120 个字符以内。',
  "Write the factory's name on one line.": '请在一行内填写工厂名称。',
  'Shorten the inspection conditions to 500 characters.': '请将检验条件缩短至 500 个字符以内。',
  'Give the supplier from 1 to {n} days to reply.': '供应商的回复期限须为 1 至 {n} 天。',
  'The logo cannot be read. Choose a PNG, JPEG, TIFF, WebP or SVG of up to 50 megapixels.':
    '无法读取标志。请选择不超过 5000 万像素的 PNG、JPEG、TIFF、WebP 或 SVG 图像。',
  'That logo is not in the data folder. Choose its file again.': '数据文件夹中没有该标志。请重新选择文件。',
  'The period ends before it starts. Swap the two dates.': '结束日期早于开始日期。请对调两个日期。',
  'No real lot has come from "{supplier}". Check the name; simulated lots never count.':
    '没有来自“{supplier}”的真实批次。请核对名称；模拟批一律不计。',
  'No lot of "{part}" is on record. Check the part number.': '没有型号“{part}”的批次记录。请核对型号。',
  'Lot "{lot}" is not rejected. Send its lot report or a unit sheet instead.':
    '批“{lot}”未被拒收。请改发批检验报告或单件检验记录。',
  '{path} is no limit sample. Give the limit-sample.json of an evidence bundle.':
    '{path} 不是限度样品文件。请指定证据包中的 limit-sample.json。',
  "This lot has no such unit. Choose one from the lot's sample.": '本批没有此样品。请从本批样本中选择。',
};
