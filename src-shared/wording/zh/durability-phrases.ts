import type { Phrases } from '../phrase-book.ts';

/** A failing disk, a second station, and what waited on the bench. */
export const DURABILITY_PHRASES: Phrases = {
  'The disk that holds {folder} is full.': '{folder} 所在的磁盘已满。',
  'Cannot write in {folder} ({code}).': '无法写入 {folder}（{code}）。',
  'This was not saved, and earlier records are intact.': '本次内容未保存，此前的记录完好。',
  'Free some space on it, then try again.': '请释放磁盘空间后重试。',
  'Make the folder and its files writable for this user, or choose another.':
    '请授予当前用户对该文件夹及其文件的写入权限，或另选文件夹。',
  'The lot was signed or reopened while this unit waited. Inspect it again if it is needed.':
    '该样品等待期间，批次已签署或重新开启。如仍需要，请重新检验。',
  'The unit of these manual checks is not in the sample.': '这些人工检查所属的样品不在样本中。',
  'A picture was damaged while it waited. Inspect the unit again.': '图像在等待期间损坏。请重新检验该样品。',
  '{file} is damaged. Inspect the unit again.': '{file} 已损坏。请重新检验该样品。',
  'Only what its lot has refused can be set aside.': '只能搁置被批次拒绝的记录。',
};
