import { PATTERNS, type Pattern } from './patterns.ts';

const PICTURE_NAME = /^([^.].*)\.(?:jpe?g|png|bmp|tiff?)$/;
const HOUSEKEEPING = /^(\.|__MACOSX$|@eaDir$|\$RECYCLE\.BIN$|System Volume Information$)/i;
const COUNTING_ORDER = new Intl.Collator('en', { numeric: true });

export const isPictureName = (fileName: string): boolean => PICTURE_NAME.test(fileName.toLowerCase());

export function patternOfFile(fileName: string): Pattern | undefined {
  const stem = PICTURE_NAME.exec(fileName.toLowerCase())?.[1];
  return PATTERNS.find((pattern) => pattern === stem);
}

/** A folder that an operating system, an archiver or a file server leaves beside people's own. */
export const isHousekeeping = (folderName: string): boolean => HOUSEKEEPING.test(folderName);

/** As people count: unit-2 comes before unit-10. */
export const inCountingOrder = (a: string, b: string): number => COUNTING_ORDER.compare(a, b);
