import type { ExportFormat, ExportTable } from '../../../src-shared/exchange/exports.ts';
import type { ImportChoices } from '../../../src-shared/exchange/receipts.ts';
import type { LotSummary } from '../../../src-shared/lot/lot.ts';
import type { Receipt } from '../../../src-shared/lot/requests.ts';
import type { Context } from '../../station/context.ts';
import { erpKeys } from './erp-keys.ts';
import { exportLots, type Selection } from './export/export-lots.ts';
import { differenceFrom, importLots } from './receipts/import-lots.ts';
import type { GivenFile } from './receipts/open-receipts.ts';

/** What the station exchanges with spreadsheets and ERPs. */
export const filesDesk = (context: Context) => ({
  previewImport: (file: GivenFile, choices: ImportChoices = {}) => importLots(context, file, choices, 'preview'),
  importLots: (file: GivenFile, choices: ImportChoices = {}) => importLots(context, file, choices, 'store'),
  export: (table: ExportTable, format: ExportFormat, selection: Selection = {}) =>
    exportLots(context, table, format, selection),
  realLotsNumbered: async (lotNumber: string) =>
    (await context.store.listLots(lotNumber)).filter((lot) => !lot.simulated),
  differenceFrom: (known: LotSummary, receipt: Receipt) => differenceFrom(context, known, receipt),
  keys: erpKeys(context),
});

export type FilesDesk = ReturnType<typeof filesDesk>;
