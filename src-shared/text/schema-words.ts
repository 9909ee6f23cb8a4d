import type { z } from 'zod';
import { msg, type Message } from '../messages/index.ts';
import { withMessage } from '../messages/schemas.ts';

function messageFor(issue: z.core.$ZodRawIssue): Message | undefined {
  const lack = issue.input === undefined || issue.input === null ? 'mistake.missing' : 'mistake.wrong';
  const oneOf = (values: readonly unknown[]) => msg('mistake.oneOf', { values: values.map(String) });
  if (issue.code === 'invalid_type') return msg(lack, { wanted: msg('mistake.type', { type: issue.expected }) });
  if (issue.code === 'invalid_value') return msg(lack, { wanted: oneOf(issue.values) });
  if (issue.code === 'unrecognized_keys') return msg('mistake.unknownField');
  if (issue.code === 'invalid_union' && Array.isArray(issue.options))
    return msg('mistake.wrong', { wanted: oneOf(issue.options) });
  if (issue.code === 'too_small') {
    if (issue.origin === 'array' || issue.origin === 'string') return msg('mistake.empty');
    return msg(issue.inclusive ? 'mistake.atLeast' : 'mistake.above', { least: Number(issue.minimum) });
  }
  if (issue.code !== 'too_big') return undefined;
  const most = Number(issue.maximum);
  if (issue.origin === 'array') return msg('mistake.tooMany', { most });
  return issue.origin === 'string' ? msg('mistake.tooLong', { most }) : msg('mistake.atMost', { most });
}

/** Zod's `error` option, for messages that tell a person what to type. */
export function schemaWords(issue: z.core.$ZodRawIssue): string | undefined {
  const message = messageFor(issue);
  return message && withMessage(issue, message);
}

/** `items[2].rows`, counting from 1 as people do. */
export const fieldName = (path: readonly PropertyKey[]): string =>
  path.map((key, at) => (typeof key === 'number' ? `[${key + 1}]` : `${at > 0 ? '.' : ''}${String(key)}`)).join('');
