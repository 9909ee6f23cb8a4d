import type { CriteriaTable } from './criteria-table.ts';

/** Where to find an item or a limit in the datasheet: the vendor, the section and the item. */
export function clauseOf({ vendor, section }: CriteriaTable, { id, clause }: { id: string; clause?: string }): string {
  return [vendor, section, clause ?? `item ${id}`].filter(Boolean).join(' ');
}
