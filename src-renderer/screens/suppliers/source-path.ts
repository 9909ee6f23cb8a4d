import type { Source } from '../../../src-shared/switching/history.ts';

/** Names go in the query, where any character is safe. */
export const sourcePath = ({ supplier, part, simulated }: Source): string =>
  `/suppliers/show?${new URLSearchParams({ supplier, part, ...(simulated && { simulated: '1' }) }).toString()}`;

export const sourceIn = (query: URLSearchParams): Source => ({
  supplier: query.get('supplier') ?? '',
  part: query.get('part') ?? '',
  simulated: query.has('simulated'),
});
