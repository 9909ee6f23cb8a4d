import { z } from 'zod';
import type { CodedList, Sentence } from '../messages/index.ts';

/** Years of one factory's receipts. Each lot stores its own copy of the criteria, so more would take minutes. */
export const MAX_RECEIPT_ROWS = 10_000;
export const MAX_RECEIPT_MB = 10;

export const RECEIPT_FIELDS = ['lot', 'supplier', 'part', 'quantity', 'received'] as const;
export type ReceiptField = (typeof RECEIPT_FIELDS)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What is left out is worked out from the file. */
export const importChoicesSchema = z.object({
  encoding: z.string().max(40).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** A header, or a column's number from 1. */
  columns: z.partialRecord(z.enum(RECEIPT_FIELDS), z.union([z.string(), z.int().min(1)])).optional(),
});
export type ImportChoices = z.infer<typeof importChoicesSchema>;

/** What the file leaves open. Nothing is imported until each is answered. */
export type Question =
  | { about: 'columns'; fields: ReceiptField[] }
  | {
      about: 'dateOrder' | 'decimal';
      line: number;
      typed: string;
      readings: { choice: DateOrder | DecimalMark; value: string }[];
    };

export interface PreviewRow extends CodedList<'problems'> {
  line: number;
  /** As read, or as typed where it cannot be read. */
  values: Record<ReceiptField, string>;
  /** `known`: on record already. `repeated`: the same as an earlier row. `open`: waits for an answer. */
  state: 'new' | 'known' | 'repeated' | 'open' | 'bad';
}

export interface ImportPreview {
  /** The worksheet that was read; null for a text file. */
  sheet: string | null;
  guessedEncoding: string | null;
  headers: string[];
  /** Column numbers, from 1. */
  columns: Partial<Record<ReceiptField, number>>;
  questions: Question[];
  /** What was assumed or passed over. */
  notes: string[];
  notesCoded: Sentence[];
  rows: PreviewRow[];
}
