export const file = {
  diskFull:
    'The disk that holds {{folder}} is full. This was not saved, and earlier records are intact. Free some space on it, then try again.',
  readOnly:
    'Cannot write in {{folder}} ({{code}}). This was not saved, and earlier records are intact. Make the folder and its files writable for this user, or choose another.',
  unknownEncoding: '{{name}} has characters in an unknown or mixed encoding, first on line {{line}}. Save it as UTF-8.',
  wrongEncoding: '{{name}} is not in the encoding {{encoding}}: see line {{line}}. Name another.',
  noEncoding: '"{{encoding}}" is not an encoding. Name one such as gbk, big5 or windows-1250.',
  notText: '{{name}} is not a text file. Save it as UTF-8 text.',
  missing: '{{path}} does not exist. Check the name.',
  isFolder: '{{path}} is a folder. Name a file in it.',
  tooLarge: '{{path}} is larger than {{most}} MB. Split it, or check the name.',
  unreadable: '{{path}} cannot be read ({{cause}}). Check the name and its permissions.',
  tooDeep: '{{name}} is nested more than {{most}} levels deep. Check its brackets.',
  tooManyEntries: '{{name}} has a list or group of more than {{most}} entries. Shorten it.',
  tooManyAliases: '{{name}} has more than {{most}} aliases. Write the values out.',
} as const;
