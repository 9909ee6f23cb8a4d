import type { Row } from '../../../db/audit-chain.ts';

const HASH = /^[0-9a-f]{64}$/;
/** The fields under which a record names stored files. A hash anywhere else is only somebody's text. */
const FILE_FIELDS = ['images', 'reports', 'imageHash', 'logoHash'];

function hashesIn(value: unknown, namesFiles: boolean): string[] {
  if (typeof value === 'string') return namesFiles && HASH.test(value) ? [value] : [];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([field, inner]) => hashesIn(inner, namesFiles || FILE_FIELDS.includes(field)));
}

/** The pictures and signed reports that a row of any record table refers to. */
export function imagesOfRow(row: Row): string[] {
  return Object.entries(row).flatMap(([column, json]) => {
    if (!column.endsWith('_json') || typeof json !== 'string' || !/"[0-9a-f]{64}"/.test(json)) return [];
    return hashesIn(JSON.parse(json), column === 'images_json');
  });
}
