import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { ClosingEntry } from '../../../src-shared/lot/closing.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { label, note, table, utcTime } from './layout.ts';
import type { Words } from './wording.ts';

/** Earlier signings are listed too, so that a reopened lot cannot pass for one that was signed once. */
export function dispositionSection(words: Words, { closing, sort }: LotDetail): Content {
  const say = words.papers.disposition;
  const entryRow = (entry: ClosingEntry): TableCell[] => {
    const inForce = entry === closing.signed;
    const what =
      entry.kind === 'reopen'
        ? say.reopened
        : say.signed(say.names[entry.disposition], words.lotVerdict[entry.verdict]);
    const lines = [
      { text: what, bold: inForce },
      words.record.note(entry.why),
      note(`${entry.who} · ${utcTime(entry.at)}`),
    ];
    return [label(inForce ? say.inForce : say.earlier), lines.filter(Boolean)];
  };
  const rows: TableCell[][] = [
    ...(closing.signed ? [] : [[label(say.inForce), say.open]]),
    ...(sort ? [[label(say.sort), say.sorted(sort.good, sort.defective, sort.undecided, sort.remaining)]] : []),
    ...closing.history.toReversed().map(entryRow),
  ];
  return table([1, 4], rows, { title: say.title });
}
