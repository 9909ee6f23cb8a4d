import type { ExportFormat, ExportTable } from '../../../src-shared/exchange/exports.ts';
import { MAX_RECEIPT_MB, type ImportChoices, type ImportPreview } from '../../../src-shared/exchange/receipts.ts';
import type { LotSearch } from '../../../src-shared/lot/lot-search.ts';
import type { LotSummary } from '../../../src-shared/lot/lot.ts';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import { reachRoute } from '../../api/api.ts';

/** Read once, so that what is imported is what was previewed, even if the file is saved again meanwhile. */
export interface ChosenFile {
  id: string;
  name: string;
  base64: string;
}

export type Selection = { lotId: string } | LotSearch;

const post = (url: string, body: object) =>
  reachRoute(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

export function readChosen(file: File): Promise<ChosenFile> {
  const { name } = file;
  return new Promise((resolve, reject) => {
    if (file.size > MAX_RECEIPT_MB * 2 ** 20)
      throw new CodedError(msg('importing.tooLarge', { name, most: MAX_RECEIPT_MB }));
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ id: crypto.randomUUID(), name, base64: (reader.result as string).split(',')[1] ?? '' });
    reader.onerror = () => reject(new CodedError(msg('importing.unreadable', { name })));
    reader.readAsDataURL(file);
  });
}

export async function sendReceipts(step: 'preview' | 'import', file: ChosenFile, choices: ImportChoices) {
  const response = await post(`receipts/${step}`, { ...file, choices });
  return (await response.json()) as ImportPreview & { lots: LotSummary[] | null };
}

export const fetchExport = async (table: ExportTable, format: ExportFormat, selection: Selection): Promise<Blob> =>
  (await post('export', { table, format, selection })).blob();
