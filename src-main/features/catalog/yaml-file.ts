import { isUtf8 } from 'node:buffer';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document, type YAMLError } from 'yaml';
import type { z } from 'zod';
import { MAX_FILE_BYTES } from '../../../src-shared/catalog/file-limit.ts';
import { mistakeAt, withField, type FieldPath, type Mistake } from '../../../src-shared/catalog/mistake.ts';
import {
  coded,
  InputError,
  messageOf,
  msg,
  sentenceOf,
  type Coded,
  type Message,
  type Sentence,
} from '../../../src-shared/messages/index.ts';
import { issueMessage } from '../../../src-shared/messages/schemas.ts';
import { schemaWords } from '../../../src-shared/text/schema-words.ts';
import { decodeFile, MEGABYTE, readGivenFile, type Decoded } from '../../io/read-text.ts';
import { refuseOversizedYaml } from '../../io/yaml-limits.ts';

/** A problem or a warning about a catalog file, and how to fix it. */
export interface Notice extends Coded<'message'> {
  file: string;
  line: number;
}

export const noticeAt = (file: string, line: number, message: Sentence): Notice => ({
  file,
  line,
  ...coded('message', message),
});

export const noticeMessage = ({ file, line, messageCoded: text }: Notice): Message =>
  msg('sheetFile.notice', { file, line, text });

function syntaxWords({ code, message }: YAMLError): Message {
  if (code === 'TAB_AS_INDENT') return msg('sheetFile.tab');
  if (code === 'DUPLICATE_KEY') return msg('sheetFile.fieldTwice');
  if (code === 'MULTIPLE_DOCS') return msg('sheetFile.secondEntry');
  return msg('sheetFile.syntax', { detail: message });
}

/** The library gives this failure no code. */
const failureWords = (error: unknown) =>
  messageOf(error).startsWith('Excessive alias count') ? msg('sheetFile.aliases') : sentenceOf(error);

/** YAML reads section 12.10 and part 0802 as numbers, and people quote numbers and capitalise choices. */
function meaningOf(typed: string, issue: z.core.$ZodIssue): unknown {
  const plain = typed.normalize('NFKC').trim().toLowerCase();
  if (issue.code === 'invalid_value') return issue.values.find((value) => String(value).toLowerCase() === plain);
  if (issue.code === 'invalid_union') return /^\d+$/.test(plain) ? Number(plain) : undefined;
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.expected === 'string') return typed;
  return issue.expected === 'number' && /^-?\d+(\.\d+)?$/.test(plain) ? Number(plain) : undefined;
}

/** Every command reads the catalog, so a file in another code page says so itself: `# encoding: windows-1250`. */
function textOf(path: string, given: Uint8Array | undefined): Decoded {
  const bytes = given ?? readGivenFile(path, MAX_FILE_BYTES);
  if (bytes.length > MAX_FILE_BYTES)
    throw new InputError(msg('sheetFile.tooLarge', { path, most: MAX_FILE_BYTES / MEGABYTE }));
  // An editor that converts the file to UTF-8 leaves the comment behind.
  if (isUtf8(bytes)) return decodeFile(bytes, path);
  return decodeFile(bytes, path, /^# *(?:en)?coding: *([\w-]+)/im.exec(Buffer.from(bytes).toString('latin1'))?.[1]);
}

const guessWords = (encoding: string) => msg('sheetFile.guessed', { encoding });

/** A catalog file that remembers the line of each value. */
export class YamlFile {
  readonly path: string;
  /** Why it could not be read as YAML at all. */
  readonly problems: Notice[] = [];
  /** What was assumed in order to read it. */
  readonly warnings: Notice[] = [];
  private readonly text: string = '';
  private readonly lines = new LineCounter();
  private readonly document: Document = parseDocument('');

  /** With `bytes`, the path is only the name to report it by. */
  constructor(path: string, bytes?: Uint8Array) {
    this.path = path;
    try {
      const { text, guessed } = textOf(path, bytes);
      if (guessed) this.warnings.push(noticeAt(path, 1, guessWords(guessed)));
      // No-break spaces come with text pasted from a PDF, and look like indentation.
      this.text = text.replaceAll('\u00a0', ' ');
      refuseOversizedYaml(this.text, path);
      this.document = parseDocument(this.text, { lineCounter: this.lines, prettyErrors: false, logLevel: 'error' });
      // Later syntax errors mostly follow from the first.
      const [error] = this.document.errors;
      if (error) this.problems.push(noticeAt(path, this.lines.linePos(error.pos[0]).line, syntaxWords(error)));
      else if (this.document.toJS() === null) this.problems.push(noticeAt(path, 1, msg('sheetFile.empty')));
    } catch (error) {
      this.problems.push(noticeAt(path, 1, failureWords(error)));
    }
  }

  has(key: string): boolean {
    return isMap(this.document.contents) && this.document.has(key);
  }

  hasGroup(key: string): boolean {
    return this.has(key) && isMap(this.document.get(key, true));
  }

  /** A top-level value as it was typed, even in a file with mistakes. */
  typed(key: string): string | undefined {
    const node: unknown = this.has(key) ? this.document.get(key, true) : undefined;
    if (isScalar(node)) return node.source?.trim();
    return new RegExp(`^${key}: *['"]?([^'"#\\n]+)`, 'm').exec(this.text)?.[1]?.trim();
  }

  notice(mistake: Mistake): Notice {
    return noticeAt(
      this.path,
      this.lineOf(mistake.path),
      mistake.path.length > 0 ? withField(mistake) : mistake.messageCoded,
    );
  }

  parse<T>(schema: z.ZodType<T>): { value?: T; problems: Notice[] } {
    if (this.problems.length > 0) return { problems: this.problems };
    const attempt = () => schema.safeParse(this.document.toJS(), { error: schemaWords });
    let result = attempt();
    if (result.error?.issues.filter((issue) => this.readAsMeant(issue)).length) result = attempt();
    if (result.success) return { value: result.data, problems: [] };
    const mistakes = result.error.issues.flatMap((issue) => {
      const path = issue.path as FieldPath;
      const paths = issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...path, key]) : [path];
      return paths.map((each) => mistakeAt(each, issueMessage(issue)));
    });
    return { problems: mistakes.map((mistake) => this.notice(mistake)) };
  }

  /** Replaces a refused value by what it plainly means, if anything. */
  private readAsMeant(issue: z.core.$ZodIssue): boolean {
    const node = this.document.getIn(issue.path, true);
    if (!isScalar(node) || node.value === null) return false;
    const meant = meaningOf(node.source ?? '', issue);
    if (meant !== undefined) node.value = meant;
    return meant !== undefined;
  }

  /** The line of a field or, when it is missing, of the nearest thing that should hold it. */
  private lineOf(path: FieldPath): number {
    const key = path.at(-1);
    if (key === undefined) return 1;
    const parent = this.document.getIn(path.slice(0, -1), true);
    let node: unknown;
    if (isSeq(parent)) node = parent.items[Number(key)];
    if (isMap(parent)) node = parent.items.find((pair) => String(pair.key) === String(key))?.key;
    return isNode(node) && node.range ? this.lines.linePos(node.range[0]).line : this.lineOf(path.slice(0, -1));
  }
}
