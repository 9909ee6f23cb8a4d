export const valueType = {
  number: '数字，不带单位',
  int: '整数',
  string: '文字',
  boolean: ' true 或 false',
  array: '列表',
  object: '一组带名称的字段',
  record: '一组带名称的字段',
};
