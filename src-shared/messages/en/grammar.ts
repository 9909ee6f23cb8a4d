export const language = { name: 'English', tag: 'en' } as const;

export const join = {
  comma: ', ',
  semicolon: '; ',
  and: ' and ',
  or: ' or ',
  sentences: ' ',
  lines: '\n',
} as const;

export const list = {
  sentences: '{{items, sentences}}',
  lines: '{{items, lines}}',
  andMore: '{{names}} and {{more}} more',
} as const;
