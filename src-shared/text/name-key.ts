/** Serials, lot numbers and suppliers are the same whatever their letter case, spacing or character width. */
export const nameKey = (name: string): string => name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

export const sameName = (one: string, other: string): boolean => nameKey(one) === nameKey(other);
