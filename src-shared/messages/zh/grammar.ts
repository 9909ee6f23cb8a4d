export const language = { name: '中文', tag: 'zh-CN' };

export const join = { comma: '、', semicolon: '；', and: '、', or: '或', sentences: '', lines: '\n' };

export const list = {
  sentences: '{{items, sentences}}',
  lines: '{{items, lines}}',
  andMore: '{{names}} 及另外 {{more}} 件',
};
