import type { Phrases } from '../phrase-book.ts';

/** Input that is past a limit. */
export const LIMIT_PHRASES: Phrases = {
  'The station is getting too many requests. Wait a second, then try again.':
    '工作站收到的请求过多。请稍等一秒后重试。',
  '{file} is nested more than {most} levels deep. Check its brackets.': '{file} 的嵌套超过 {most} 层。请检查括号。',
  '{file} has a list or group of more than {most} entries. Shorten it.':
    '{file} 中有列表或分组超过 {most} 项。请缩减。',
  '{file} has more than {most} aliases. Write the values out.': '{file} 的别名超过 {most} 个。请直接写出各值。',
};
