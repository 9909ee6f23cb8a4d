import type { Phrases } from '../phrase-book.ts';

/** What the station says of imports, exports and ERP keys. */
export const FILE_PHRASES: Phrases = {
  '{file} has more than {n} rows. Split it into several files.': '{file} 超过 {n} 行。请拆分为多个文件。',
  '{file} is larger than {n} MB. Split it, or check the name.': '{file} 大于 {n} MB。请拆分文件，或核对文件名。',
  '{file} is empty. Check the name.': '{file} 是空文件。请核对文件名。',
  '{file} is not a text file. Save it as UTF-8 text.': '{file} 不是文本文件。请另存为 UTF-8 文本。',
  '{file} has characters in an unknown or mixed encoding, first on line {n}. Save it as UTF-8.':
    '{file} 含有未知或混合编码的字符，最早见于第 {n} 行。请另存为 UTF-8。',
  '{file} is not in the encoding {encoding}: see line {n}. Name another.':
    '{file} 不是 {encoding} 编码，见第 {n} 行。请改选其他编码。',
  '{file} has a quotation mark without its partner on line {n}. Mend that line.':
    '{file} 第 {n} 行的引号不成对。请修改该行。',
  '{file} is too large a workbook once unpacked. Save only the sheet of receipts, or save it as CSV.':
    '工作簿 {file} 解压后过大。请只保存收货工作表，或另存为 CSV。',
  '{file} is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.':
    '{file} 已损坏或不是 XLSX 工作簿。请重新保存为 XLSX 或 CSV。',
  '{file} is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.':
    '{file} 是旧版 XLS 工作簿或设有密码。请另存为无密码的 XLSX 或 CSV。',
  '{file} is a web page or XML. Open it in a spreadsheet, and save it as XLSX or CSV.':
    '{file} 是网页或 XML。请用电子表格软件打开，另存为 XLSX 或 CSV。',
  'The sheet "{sheet}" also has receipts, and was not read. Save it as a file of its own.':
    '工作表“{sheet}”也有收货记录，但未读取。请将其另存为单独的文件。',
  'Lines passed over as totals or remarks: {lines}.': '已作为合计或备注跳过的行：{lines}。',
  'Dates were read day first.': '日期按“日、月、年”的顺序读取。',
  'Dates were read month first.': '日期按“月、日、年”的顺序读取。',
  'Dates were read year first.': '日期按“年、月、日”的顺序读取。',
  'In quantities, 1,000 was read as 1000 and 1.000 as 1.': '数量中的 1,000 读作 1000，1.000 读作 1。',
  'In quantities, 1.000 was read as 1000 and 1,000 as 1.': '数量中的 1.000 读作 1000，1,000 读作 1。',
  'A quantity is written like 1.2E+03, and may have been rounded. Check it.':
    '有数量写成 1.2E+03 的形式，可能已被舍入。请核对。',
  'Unknown part "{part}". The nearest are {parts}; "lcd-iqc modules" lists them all.':
    '目录中没有型号“{part}”。最接近的是 {parts}；“lcd-iqc modules”可列出全部型号。',
  'Some dates are text and others are not. Check that a spreadsheet has not swapped their days and months.':
    '部分日期是文本，部分不是。请核对日和月是否被电子表格对调。',
  'Give the quantity.': '请填写数量。',
  'Give the date received.': '请填写收货日期。',
  'A spreadsheet has turned the lot number into "{typed}". Format the column as text, and enter it again.':
    '批号已被电子表格转换为“{typed}”。请将该列设为文本格式后重新输入。',
  'The quantity "{typed}" is not a whole number of pieces. Write it like 1200.':
    '数量“{typed}”不是整数件数。请写成 1200 这样的形式。',
  '"{typed}" is not a date, or not in the order of the other dates. Write it as YYYY-MM-DD.':
    '“{typed}”不是日期，或与其他日期的顺序不一致。请写成 YYYY-MM-DD。',
  'This row has more cells than the header. Put quotes round a value that holds the separator.':
    '该行的单元格多于表头。含分隔符的值请加上引号。',
  'This lot is on record as {n} of {part}, received {date}. Give the same, or another lot number.':
    '该批已登记为 {part} 共 {n} 件，收货日期 {date}。请填写相同的内容，或改用其他批号。',
  'Line {n} has this lot with another part, quantity or date. Keep one of them.':
    '第 {n} 行有同一批，但型号、数量或日期不同。请只保留一行。',
  'An export holds at most {n} rows. Choose one supplier or a shorter period.':
    '一次最多导出 {n} 行。请选择一家供应商或缩短期间。',
  'Name the key in 1 to {n} characters, on one line.': '请在一行内填写 1 至 {n} 个字符的密钥名称。',
  'A key is named "{name}" already. Choose another name.': '已有名为“{name}”的密钥。请改用其他名称。',
  'No key is named "{name}". Choose one from the list.': '没有名为“{name}”的密钥。请从列表中选择。',
  'this file is not UTF-8, and was read as {encoding}. If names look wrong, save it as UTF-8 or add a line such as "# encoding: windows-1250"':
    '此文件不是 UTF-8，已按 {encoding} 读取。若名称显示有误，请另存为 UTF-8，或添加一行，如“# encoding: windows-1250”',
};
