import type { CriteriaRow } from '../../src-shared/catalog/criteria-table.ts';
import type { Module } from '../../src-shared/catalog/module.ts';
import { useWords } from '../i18n/language.ts';

/** What an inspector needs in order to make a manual check: the sheet's words, rows and totals. */
export function CheckLimits({ module, id }: { module: Module; id: string }) {
  const { t, catalog } = useWords(module);
  const { criteria } = module;
  const item = criteria.items.find((each) => each.id === id);
  if (!item) return null;
  const allowance = ({ allow = 0, judgeAs }: CriteriaRow) => {
    if (judgeAs)
      return t('limits.judgeAs', { title: catalog(criteria.items.find((each) => each.id === judgeAs)?.title ?? '') });
    return typeof allow === 'number' ? t('limits.allowed', { count: allow }) : t(`limits.${allow}`);
  };
  const row = (each: CriteriaRow) =>
    t('limits.row', {
      when: each.when?.replaceAll('<=', '≤').replaceAll('>=', '≥') ?? t('limits.otherwise'),
      allowance: allowance(each),
    });
  const names = [id, ...item.rows.map(({ tag }) => tag)];
  const totals = criteria.limits.filter(({ of }) => of?.some((name) => names.includes(name)));
  const rows = [
    ...(item.rows.some(({ when }) => when) ? item.rows.map(row) : []),
    ...totals.map((total) => t('limits.row', { when: catalog(total.title), allowance: allowance(total) })),
  ];
  const zones = item.zones && rows.length > 0 ? [t('limits.zones', { zones: item.zones })] : [];
  const lines = [catalog(item.requirement ?? ''), [...zones, ...rows].join(' · ')].filter(Boolean);
  return <span style={{ whiteSpace: 'pre-line' }}>{lines.join('\n')}</span>;
}
