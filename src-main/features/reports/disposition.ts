import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { ClosingEntry } from '../../../src-shared/lot/closing.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Words } from '../../../src-shared/messages/language.ts';
import { label, note, table, utcTime } from './layout.ts';

/** Earlier signings are listed too, so that a reopened lot cannot pass for one that was signed once. */
export function dispositionSection(words: Words, { closing, sort }: LotDetail): Content {
  const entryRow = (entry: ClosingEntry): TableCell[] => {
    const inForce = entry === closing.signed;
    const what =
      entry.kind === 'reopen'
        ? words.t('disposition.reopened')
        : words.t('disposition.signed', {
            disposition: words.t(`disposition.names.${entry.disposition}`),
            verdict: words.t(`report.lotVerdict.${entry.verdict}`),
          });
    const lines = [{ text: what, bold: inForce }, entry.why, note(`${entry.who} · ${utcTime(entry.at)}`)];
    return [label(inForce ? words.t('disposition.inForce') : words.t('disposition.earlier')), lines.filter(Boolean)];
  };
  const rows: TableCell[][] = [
    ...(closing.signed ? [] : [[label(words.t('disposition.inForce')), words.t('disposition.open')]]),
    ...(sort
      ? [
          [
            label(words.t('disposition.sort')),
            words.t('disposition.sorted', {
              good: sort.good,
              defective: sort.defective,
              undecided: sort.undecided,
              remaining: sort.remaining,
            }),
          ],
        ]
      : []),
    ...closing.history.toReversed().map(entryRow),
  ];
  return table([1, 4], rows, { title: words.t('disposition.title') });
}
