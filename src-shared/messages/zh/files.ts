export const file = {
  diskFull: '{{folder}} 所在的磁盘已满。本次内容未保存，此前的记录完好。请释放磁盘空间后重试。',
  readOnly:
    '无法写入 {{folder}}（{{code}}）。本次内容未保存，此前的记录完好。请授予当前用户对该文件夹及其文件的写入权限，或另选文件夹。',
  unknownEncoding: '{{name}} 含有未知或混合编码的字符，最早见于第 {{line}} 行。请另存为 UTF-8。',
  wrongEncoding: '{{name}} 不是 {{encoding}} 编码，见第 {{line}} 行。请改选其他编码。',
  noEncoding: '“{{encoding}}”不是编码名称。请填写 gbk、big5 或 windows-1250 之类的名称。',
  notText: '{{name}} 不是文本文件。请另存为 UTF-8 文本。',
  missing: '{{path}} 不存在。请核对名称。',
  isFolder: '{{path}} 是文件夹。请指定其中的文件。',
  tooLarge: '{{path}} 大于 {{most}} MB。请拆分文件，或核对文件名。',
  unreadable: '无法读取 {{path}}（{{cause}}）。请检查名称和权限。',
  tooDeep: '{{name}} 的嵌套超过 {{most}} 层。请检查括号。',
  tooManyEntries: '{{name}} 中有列表或分组超过 {{most}} 项。请缩减。',
  tooManyAliases: '{{name}} 的别名超过 {{most}} 个。请直接写出各值。',
};
