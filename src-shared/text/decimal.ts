/** A reading as people type it: with a point or a comma, also from a full-width keyboard. No sign, no grouping. */
export function parseDecimal(typed: string): number | undefined {
  const plain = typed.normalize('NFKC').trim().replace(/[,。]/, '.');
  return /^(\d{1,6}(\.\d{0,6})?|\.\d{1,6})$/.test(plain) ? Number(plain) : undefined;
}
