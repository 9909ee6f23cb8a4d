import { InputError, msg } from '../messages/index.ts';

/** Several times the depth of a saved result or a module's sheet. */
export const MAX_JSON_DEPTH = 64;

/** Run before parsing, which would build every level first. */
export function refuseDeepJson(text: string, name: string): void {
  let depth = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '"') isQuoted = !isQuoted;
    else if (isQuoted) at += Number(letter === '\\');
    else if (letter === ']' || letter === '}') depth -= 1;
    else if ((letter === '[' || letter === '{') && ++depth > MAX_JSON_DEPTH) {
      throw new InputError(msg('file.tooDeep', { name, most: MAX_JSON_DEPTH }));
    }
  }
}
