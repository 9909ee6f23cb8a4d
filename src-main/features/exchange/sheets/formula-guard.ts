/** A spreadsheet would run such a cell of a CSV file. Apostrophes count too, so that guarding can be undone exactly. */
const LIKE_A_FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

export const guardFormula = (text: string): string => (LIKE_A_FORMULA.test(text) ? `'${text}` : text);

/** Also undoes `="007"` and `'007`, by which ERPs keep leading zeros. */
export function unguardFormula(text: string): string {
  if (/^'\d+$/.test(text) || (text.startsWith("'") && LIKE_A_FORMULA.test(text))) return text.slice(1);
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}
