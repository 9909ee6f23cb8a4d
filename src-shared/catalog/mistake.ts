import type { z } from 'zod';
import { coded, msg, type Coded, type Message, type Sentence } from '../messages/index.ts';
import { issueMessage } from '../messages/schemas.ts';
import { fieldName } from '../text/schema-words.ts';

/** Keys and list positions that lead to a value in a catalog file. */
export type FieldPath = readonly (string | number)[];

/** Something wrong or suspect in a catalog file. The message says how to fix it. */
export interface Mistake extends Coded<'message'> {
  path: FieldPath;
}

export const mistakeAt = (path: FieldPath, message: Sentence): Mistake => ({ path, ...coded('message', message) });

export const withField = ({ path, messageCoded: text }: Mistake): Message =>
  msg('list.labelled', { label: fieldName(path), text });

export const mistakeOf = (issue: z.core.$ZodIssue): Mistake => mistakeAt(issue.path as FieldPath, issueMessage(issue));
