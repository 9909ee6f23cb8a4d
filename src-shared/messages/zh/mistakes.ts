export const valueType = {
  number: '数字，不带单位',
  int: '整数',
  string: '文字',
  boolean: ' true 或 false',
  array: '列表',
  object: '一组带名称的字段',
  record: '一组带名称的字段',
};

export const sheetFile = {
  notice: '{{file}} 第 {{line}} 行：{{text}}',
  noTable: '没有名为“{{name}}”的判定表。最接近的是 {{nearest}}',
  twinTables: '{{first}} 与 {{second}} 同名：请改掉其中一个',
  badTable: '其判定表“{{name}}”有误：请先修正',
  samePart: '{{path}} 是同一型号：请删除或改名其中一个',
  unknownPart: '目录中没有型号“{{part}}”。最接近的是 {{nearest}}；“lcd-iqc modules”可列出全部型号。',
  mayBeUnread: '它可能在某个无法读取的文件中：{{notice}}',
  unusable: '{{part}} 的文件修正之前无法使用：',
  replaces: '此文件取代了同型号的内置条目；如需两者并存，请改名',
  unusedTable: '没有可用的模组写有“criteria: {{name}}”，因此本表既未被采用，也未检查空档',
  folderUnreadable: '无法读取此文件夹（{{cause}}）',
  tab: '此行用制表符缩进：请改用空格',
  fieldTwice: '此字段重复：请只保留一个',
  secondEntry: '此处开始了第二个条目：每个模组或判定表请单独存为一个文件',
  syntax: '{{detail}}。请检查缩进和括号，含冒号的文字请加引号',
  aliases: '别名展开后过大：请直接写出各值',
  tooLarge: '{{path}} 大于 {{most}} MB。请确认它是型号库文件。',
  guessed: '此文件不是 UTF-8，已按 {{encoding}} 读取。若名称显示有误，请另存为 UTF-8，或添加一行，如“# encoding: windows-1250”',
  empty: '此文件为空：请填写或删除',
  otherTable: '{{path}} 没有引用与它一同选择的判定表。请先后分别导入。',
  oneAtATime: '一次只能导入一个模组：模组文件、判定表文件，或两者一起。',
};

export const findingsFile = {
  field: '{{place}}：{{field}} {{text}}',
  shape: '{{place}}：须为 {{shape}}',
  empty: '{{file}} 是空文件。其内容应为 {{shape}}。',
  notJson: '{{place}} 不是有效的 JSON（{{detail}}）。请检查逗号、括号和双引号。',
};

export const revising = {
  exists: '型号库中已有 {{part}}。请在其页面上修订，或改用其他型号。',
  revised: '在您编辑期间，{{part}} 已被修订。请先导出您的内容，再重新打开该型号。',
  unchanged: '没有任何变更。请先修改数值。',
};
