import type { ImportPreview, Question } from '../../../src-shared/exchange/receipts.ts';

function questionInWords(question: Question, headers: string[]): string {
  if (question.about === 'columns') {
    const found = headers.filter(Boolean).map((header) => `"${header.slice(0, 40)}"`);
    const options = question.fields.map((field) => `--column ${field}=HEADER`).join(' ');
    return `No single column holds ${question.fields.join(', ')}. The headers are ${found.join(', ')}. Choose with ${options} (or the column's number).`;
  }
  const [what, option] = question.about === 'dateOrder' ? ['date', '--date-order'] : ['quantity', '--decimal'];
  const readings = question.readings.map(({ choice, value }) => `${option} ${choice} (${value})`).join(' or ');
  return `line ${question.line}: the ${what} "${question.typed}" is ambiguous, and no other row settles it. Add ${readings}.`;
}

/** Every reason why a file was not imported, a line each. */
export const importRefusals = ({ questions, headers, rows }: ImportPreview): string[] => [
  ...questions.map((question) => questionInWords(question, headers)),
  ...rows.filter(({ state }) => state === 'bad').map(({ line, problems }) => `line ${line}: ${problems.join(' ')}`),
];
