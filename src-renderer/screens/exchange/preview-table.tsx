import { Badge, Pagination, Table } from '@mantine/core';
import { useState } from 'react';
import { RECEIPT_FIELDS, type PreviewRow } from '../../../src-shared/exchange/receipts.ts';
import { Sentences } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';

const ROWS_A_PAGE = 50;
const COLOURS = { new: 'green', known: 'gray', repeated: 'gray', open: 'grape', bad: 'red' };

/** Bad rows come first, so that none hides on a later page. */
export function PreviewTable({ rows }: { rows: PreviewRow[] }) {
  const { t } = useWords();
  const [chosenPage, setPage] = useState(1);
  const pages = Math.ceil(rows.length / ROWS_A_PAGE);
  const page = Math.min(chosenPage, pages);
  const ordered = [...rows].sort((a, b) => Number(b.state === 'bad') - Number(a.state === 'bad'));
  return (
    <>
      <Table>
        <Table.Thead>
          <Table.Tr>
            {(['line', ...RECEIPT_FIELDS, 'state'] as const).map((column) => (
              <Table.Th key={column}>{t(`importing.fields.${column}`)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {ordered
            .slice((page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE)
            .map(({ line, values, state, problemsCoded: problems }) => (
              <Table.Tr key={line}>
                <Table.Td>{line}</Table.Td>
                {RECEIPT_FIELDS.map((field) => (
                  <Table.Td key={field}>{values[field]}</Table.Td>
                ))}
                <Table.Td w="32%">
                  <Badge radius="sm" variant="light" color={COLOURS[state]}>
                    {t(`importing.states.${state}`)}
                  </Badge>
                  <Sentences sentences={problems} />
                </Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
      {pages > 1 && <Pagination total={pages} value={page} onChange={setPage} withControls={false} size="sm" />}
    </>
  );
}
