export const valueType = {
  number: 'a number, with a point for decimals and no unit',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of named fields',
  record: 'a group of named fields',
} as const;
