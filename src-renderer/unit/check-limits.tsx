import { useTranslation } from 'react-i18next';
import type { CriteriaRow, CriteriaTable } from '../../src-shared/catalog/criteria-table.ts';

/** What an inspector needs in order to make a manual check: the sheet's words, rows, totals and symbols. */
export function CheckLimits({ criteria, id }: { criteria: CriteriaTable; id: string }) {
  const { t } = useTranslation();
  const item = criteria.items.find((each) => each.id === id);
  if (!item) return null;
  const allowance = ({ allow = 0, judgeAs }: CriteriaRow) => {
    if (judgeAs) return t('limits.judgeAs', { title: criteria.items.find((each) => each.id === judgeAs)?.title });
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
    ...totals.map((total) => t('limits.row', { when: total.title, allowance: allowance(total) })),
  ];
  const symbols = Object.entries(item.measures ?? {}).map(([symbol, meaning]) => `${symbol} = ${meaning}`);
  const zones = item.zones && rows.length > 0 ? [t('limits.zones', { zones: item.zones })] : [];
  const lines = [item.requirement, [...zones, ...rows].join(' · '), symbols.join(' · ')].filter(Boolean);
  return <span style={{ whiteSpace: 'pre-line' }}>{lines.join('\n')}</span>;
}
