import { distance } from 'fastest-levenshtein';

/** No name of ours is longer, and comparing costs the product of both lengths. */
const MAX_COMPARED = 100;

/** The names most like a mistyped or shortened one, likeliest first. */
export function nearestNames(typed: string, names: readonly string[], count = 3): string[] {
  const wanted = typed.slice(0, MAX_COMPARED).toLowerCase();
  const unlikeness = (name: string) => (name.includes(wanted) ? 0 : distance(wanted, name));
  return names.toSorted((a, b) => unlikeness(a.toLowerCase()) - unlikeness(b.toLowerCase())).slice(0, count);
}
