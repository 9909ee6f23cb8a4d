export const language = { name: 'English', tag: 'en' } as const;

export const join = {
  comma: ', ',
  semicolon: '; ',
  and: ' and ',
  or: ' or ',
  sentences: ' ',
  lines: '\n',
  phrases: ', ',
  both: ' and ',
  range: ' to ',
  none: '',
  andAt: ' and at ',
} as const;

export const list = {
  sentences: '{{items, sentences}}',
  lines: '{{items, lines}}',
  andMore: '{{names}} and {{more}} more',
  bracketed: '{{text}} ({{remark}})',
  more: 'and {{count}} more',
  semicolons: '{{items, semicolon}}',
  andLast: '{{names}} and {{last}}',
  labelled: '{{label}}: {{text}}',
} as const;

export const term = { item: 'item {{id}}', kind: '{{kind, kind, capital}}', title: '{{title, catalog}}' } as const;

export const languageName = { '*': '{{name, displayName}}' } as const;
