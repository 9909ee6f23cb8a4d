import type { z } from 'zod';

const TYPE_WORDS: Record<string, string> = {
  number: 'a number, with a point for decimals and no unit',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of named fields',
  record: 'a group of named fields',
};

/** Zod's `error` option, for messages that tell a person what to type. */
export function schemaWords(issue: z.core.$ZodRawIssue): string | undefined {
  const isMissing = issue.input === undefined || issue.input === null;
  if (issue.code === 'invalid_type') {
    return `${isMissing ? 'is missing: give' : 'must be'} ${TYPE_WORDS[issue.expected] ?? issue.expected}`;
  }
  if (issue.code === 'invalid_value')
    return `${isMissing ? 'is missing: give' : 'must be'} one of ${issue.values.join(', ')}`;
  if (issue.code === 'unrecognized_keys') return 'is not a known field: check its spelling and indentation';
  if (issue.code === 'invalid_union' && Array.isArray(issue.options))
    return `must be one of ${issue.options.join(', ')}`;
  if (issue.code === 'too_small') {
    if (issue.origin === 'array' || issue.origin === 'string') return 'must not be empty';
    return `must be ${issue.inclusive ? 'at least' : 'above'} ${Number(issue.minimum)}`;
  }
  if (issue.code !== 'too_big') return undefined;
  return `must be at most ${Number(issue.maximum)}${{ array: ' entries', string: ' characters' }[String(issue.origin)] ?? ''}`;
}

/** `items[2].rows`, counting from 1 as people do. */
export const fieldName = (path: readonly PropertyKey[]): string =>
  path.map((key, at) => (typeof key === 'number' ? `[${key + 1}]` : `${at > 0 ? '.' : ''}${String(key)}`)).join('');
