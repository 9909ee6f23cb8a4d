import type { Lot } from '../../../src-shared/lot/lot.ts';

// A lot's own facts as columns. Every query that reads or writes them goes through here.

export const LOT_COLUMNS = ['id', 'lot', 'supplier', 'lots.part', 'lot_size', 'received_on', 'lots.simulated'] as const;

export const lotRow = (lot: Lot) => ({
  id: lot.id,
  lot: lot.lot,
  supplier: lot.supplier,
  part: lot.module,
  lot_size: lot.lotSize,
  received_on: lot.receivedOn,
  simulated: Number(lot.simulated),
});

export type LotRow = ReturnType<typeof lotRow>;

export const toLot = (row: LotRow): Lot => ({
  id: row.id,
  lot: row.lot,
  supplier: row.supplier,
  module: row.part,
  lotSize: row.lot_size,
  receivedOn: row.received_on,
  simulated: row.simulated === 1,
});
