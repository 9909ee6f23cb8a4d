import type { Phrases } from '../phrase-book.ts';

/** What the plant database's failures say on a screen. */
export const PLANT_PHRASES: Phrases = {
  'The plant database {name} cannot be reached ({cause}).': '无法连接工厂数据库 {name}（{cause}）。',
  'Check the network and the server, then try again.': '请检查网络和服务器后重试。',
  'The plant database {name} refused the login.': '工厂数据库 {name} 拒绝登录。',
  "Check the URL's user name and password.": '请检查连接地址中的用户名和密码。',
  'Another bench saved the same thing first.': '另一检验台已先保存了同一内容。',
  'Open it again to see their change.': '请重新打开以查看其修改。',
  'The text holds a NUL character, which the plant database cannot keep.': '文本含有 NUL 字符，工厂数据库无法保存。',
  'Nothing was moved. {damage} Run "verify", and restore a backup.':
    '未迁移任何数据。{damage} 请运行“verify”并恢复备份。',
  '{folder} has no records to move. Check --data, or use "plant join".':
    '{folder} 中没有可迁移的记录。请检查 --data，或使用“plant join”。',
  'Geometry measured on a bench': '在检验台上测得的几何尺寸',
  'Type it again.': '请重新输入。',
};
