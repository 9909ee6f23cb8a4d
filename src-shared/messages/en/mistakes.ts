export const valueType = {
  number: 'a number, with a point for decimals and no unit',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of named fields',
  record: 'a group of named fields',
} as const;

export const sheetFile = {
  notice: '{{file}}:{{line}}: {{text}}',
  noTable: 'there is no table "{{name}}". The nearest are {{nearest}}',
  twinTables: 'both {{first}} and {{second}} have this name: rename one',
  badTable: 'its table "{{name}}" has mistakes: fix them first',
  samePart: '{{path}} has the same part: remove or rename one',
  unknownPart: 'Unknown part "{{part}}". The nearest are {{nearest}}; "lcd-iqc modules" lists them all.',
  mayBeUnread: 'It may be in a file that could not be read: {{notice}}',
  unusable: '{{part}} cannot be used until its files are fixed:',
  replaces: 'this replaces the built-in entry of the same part; rename it to keep both',
  unusedTable: 'no usable module has "criteria: {{name}}", so this table is neither applied nor checked for gaps',
  folderUnreadable: 'this folder cannot be read ({{cause}})',
  tab: 'this line is indented with a tab: use spaces',
  fieldTwice: 'this field is given twice: keep one',
  secondEntry: 'a second entry starts here: put each module or table in a file of its own',
  syntax: '{{detail}}. Check the indentation and brackets, and put quotes round text that has a colon',
  aliases: 'its aliases multiply into too much: write the values out',
  tooLarge: '{{path}} is larger than {{most}} MB. Check that it is a catalog file.',
  guessed: 'this file is not UTF-8, and was read as {{encoding}}. If names look wrong, save it as UTF-8 or add a line such as "# encoding: windows-1250"',
  empty: 'this file is empty: fill it in or remove it',
  otherTable: '{{path}} does not name the table chosen with it. Import them one after the other.',
  oneAtATime: 'Import one module at a time: its file, its table, or both.',
} as const;

export const findingsFile = {
  field: '{{place}}: {{field}} {{text}}',
  shape: '{{place}}: must be {{shape}}',
  empty: '{{file}} is empty. It should hold {{shape}}.',
  notJson: '{{place}} is not valid JSON ({{detail}}). Check its commas, brackets and double quotes.',
} as const;

export const revising = {
  exists: '{{part}} is in the catalog already. Revise it from its page, or give another part number.',
  revised: '{{part}} was revised while this form was open. Export your sheet, and open the part again.',
  unchanged: 'Nothing has changed. Edit a value first.',
} as const;
