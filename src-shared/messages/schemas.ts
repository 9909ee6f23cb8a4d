import { z } from 'zod';
import { english, isCode } from './english.ts';
import { InputError } from './errors.ts';
import { inRow, msg, type Code, type Message, type Param, type Sentence } from './message.ts';

/** Zod keeps only text as an issue's message, but copies the issue's other fields, so the code rides in one. */
export function withMessage(issue: object, message: Message): string {
  Object.assign(issue, { messageCoded: message });
  return english(message);
}

/** A check's last argument: `z.string().min(1, rule(msg('entry.reason')))`. */
export const rule = (message: Message) => ({ error: (issue: object) => withMessage(issue, message) });

/** A check with no rule of ours gives zod's own words. */
export const issueMessage = (issue: z.core.$ZodIssue & { messageCoded?: Message }): Message =>
  issue.messageCoded ?? msg('entry.invalid', { detail: issue.message });

/** A rule that several fields or checks break is told once. */
export function refusalIn({ issues }: z.ZodError): InputError {
  const distinct = new Map(issues.map(issueMessage).map((message) => [JSON.stringify(message), message]));
  return new InputError(inRow([...distinct.values()]));
}

/** Deeper than any message of ours. A text may use a parameter twice, so each level could double its length. */
const MOST_LEVELS = 6;

function messageSchema(levels: number): z.ZodType<Message> {
  const item = z.union([z.string(), z.number(), ...(levels > 1 ? [z.lazy(() => messageSchema(levels - 1))] : [])]);
  const param: z.ZodType<Param> = z.union([item, z.array(item)]);
  return z.object({ code: z.custom<Code>(isCode), params: z.record(z.string(), param).optional() });
}

/** For a message that comes back from outside, as in a saved result. */
export const sentenceSchema: z.ZodType<Sentence, Sentence> = z.lazy(() =>
  z.union([z.string(), messageSchema(MOST_LEVELS) as z.ZodType<Message, Message>]),
);
