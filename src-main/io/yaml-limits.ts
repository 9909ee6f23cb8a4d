import { CST, Lexer, Parser } from 'yaml';
import { InputError, msg } from '../../src-shared/messages/index.ts';

/** Several times the depth of a module's sheet. */
const MAX_DEPTH = 32;
/** The library separately limits what aliases may expand to. */
const MAX_ALIASES = 100;
/** The library compares each key of a group with every other. */
const MAX_ENTRIES = 2000;

/** Stops at the first excess, before the library builds the document. */
export function refuseOversizedYaml(text: string, name: string): void {
  const parser = new Parser();
  let aliases = 0;
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    const open = parser.stack.filter((token) => CST.isCollection(token));
    if (open.length > MAX_DEPTH) {
      throw new InputError(msg('file.tooDeep', { name, most: MAX_DEPTH }));
    }
    if (open.some(({ items }) => items.length > MAX_ENTRIES)) {
      throw new InputError(msg('file.tooManyEntries', { name, most: MAX_ENTRIES }));
    }
    if (CST.tokenType(lexeme) === 'alias' && ++aliases > MAX_ALIASES) {
      throw new InputError(msg('file.tooManyAliases', { name, most: MAX_ALIASES }));
    }
  }
}
