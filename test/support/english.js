/** Units and symbols that Chinese writes in Latin letters too. Capitals, as in AQL or PCB, never count. */
const SYMBOLS = /\b(mm|ms|cm|min|gf|mA|kHz|Ac|Re|lcd-iqc)\b/g;

/** The English words left in a text, apart from the given names. */
export function englishIn(text, ...names) {
  const rest = names.reduce((left, name) => left.replaceAll(name, ' '), text).replace(SYMBOLS, ' ');
  return rest.match(/\b[A-Za-z][a-z]+\b/g) ?? [];
}
