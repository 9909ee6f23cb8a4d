import type { Phrases } from '../phrase-book.ts';

/** The station's refusals about accounts and roles. */
export const PEOPLE_PHRASES: Phrases = {
  'Nobody is signed in. Sign in, then try again.': '当前无人登录。请登录后重试。',
  'This needs the {role:role} role. Switch to a user who has it.': '此操作需要{role}角色。请切换到具备该角色的用户。',
  'Give a name of 1 to {n} characters, on one line.': '请在一行内填写 1 至 {n} 个字符的姓名。',
  'A PIN has 4 to 12 digits.': 'PIN 码须为 4 至 12 位数字。',
  'There is no such user. Choose a name from the list.': '没有此用户。请从列表中选择姓名。',
  'A manager exists already. Sign in.': '已有质量主管。请登录。',
  'That name is taken. Add an initial or a staff number.': '该姓名已被使用。请加上缩写或工号。',
  'There must be an active manager. Make somebody a manager first.': '至少须有一位可登录的质量主管。请先指定一位。',
  'The guest has no PIN. Create the first manager.': '访客没有 PIN 码。请创建首位质量主管。',
};
