export const language = { name: '中文', tag: 'zh-CN' };

export const join = {
  comma: '、',
  semicolon: '；',
  and: '、',
  or: '或',
  sentences: '',
  lines: '\n',
  phrases: '，',
  both: ' 且',
  range: ' 至 ',
  none: '',
  andAt: '、',
};

export const list = {
  sentences: '{{items, sentences}}',
  lines: '{{items, lines}}',
  andMore: '{{names}} 及另外 {{more}} 件',
  bracketed: '{{text}}（{{remark}}）',
  more: '另有 {{count}} 项',
  semicolons: '{{items, semicolon}}',
  andLast: '{{names}}、{{last}}',
  labelled: '{{label}}：{{text}}',
};

export const term = { item: '第 {{id}} 项', kind: '{{kind, kind}}', title: '{{title, catalog}}' };

export const languageName = { '*': '{{name, displayName}}', en: '英文' };
