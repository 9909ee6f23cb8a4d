import type { Language } from '../../../../src-shared/messages/language.ts';

const en = {
  title: 'Course of the inspection',
  kinds: {
    void: 'Voided',
    pause: 'Paused',
    resume: 'Resumed',
    stop: 'Stopped at Re',
    'go-on': 'Went on past Re',
    packing: 'Random draw',
    ruling: 'Ruling',
    'failed-attempt': 'No verdict',
    undelivered: 'Failure not delivered',
  },
  voided: (serial: string, verdict: string) => `Unit ${serial} does not count. Its verdict was ${verdict}.`,
  packing: (units: number, seed: number) => `${units} units per carton, seed ${seed}.`,
  measured: 'Measured by hand',
  reading: (serial: string, title: string, zone: string, values: string) =>
    `Unit ${serial}: ${title}, zone ${zone}: ${values}`,
  outcome: (failed: boolean, ruled: boolean): string =>
    (failed ? 'Fails' : 'Passes') + (ruled ? ", by the inspector's ruling" : ''),
};

const zh: typeof en = {
  title: '检验过程记录',
  kinds: {
    void: '作废',
    pause: '暂停',
    resume: '恢复',
    stop: '达到 Re 后停止',
    'go-on': '达到 Re 后继续',
    packing: '随机抽样',
    ruling: '裁定',
    'failed-attempt': '未得出判定',
    undelivered: '未送达的不合格记录',
  },
  voided: (serial, verdict) => `样品 ${serial} 不计数，作废前判定为${verdict}。`,
  packing: (units, seed) => `每箱 ${units} 件，随机种子 ${seed}。`,
  measured: '人工测量',
  reading: (serial, title, zone, values) => `样品 ${serial}：${title}，${zone} 区：${values}`,
  outcome: (failed, ruled) => (failed ? '不合格' : '合格') + (ruled ? '（检验员判定）' : ''),
};

export const COURSE_WORDS: Record<Language, typeof en> = { en, zh };
