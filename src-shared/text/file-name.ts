/** At four bytes each, this leaves room within the 255 bytes that a file's name may have. */
const MOST_CHARACTERS = 48;

/** A serial or lot number as part of a file's name: nothing is left that a path or a shell gives a meaning to. */
export const namePart = (text: string): string =>
  Array.from(text.normalize('NFC').replace(/[^\p{L}\p{N}_-]/gu, '_'))
    .slice(0, MOST_CHARACTERS)
    .join('');
