import { CST, Lexer, Parser } from 'yaml';
import { InputError } from '../../src-shared/messages/errors.ts';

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
      throw new InputError(`${name} is nested more than ${MAX_DEPTH} levels deep. Check its brackets.`);
    }
    if (open.some(({ items }) => items.length > MAX_ENTRIES)) {
      throw new InputError(`${name} has a list or group of more than ${MAX_ENTRIES} entries. Shorten it.`);
    }
    if (CST.tokenType(lexeme) === 'alias' && ++aliases > MAX_ALIASES) {
      throw new InputError(`${name} has more than ${MAX_ALIASES} aliases. Write the values out.`);
    }
  }
}
