import { english } from '../../../src-shared/messages/index.ts';
import type { SourceStanding } from '../../../src-shared/switching/standing.ts';
import {
  easingMessages,
  overridesSeverity,
  type AgreedSampling,
  type LotTerms,
} from '../../../src-shared/switching/terms.ts';
import { printJson, printLine } from './print-result.ts';

export function agreementInWords({ reference, level, aqls, critical }: AgreedSampling): string {
  const changes = [
    level && `level ${level}`,
    critical && `critical AQL ${critical.aql} (${critical.kinds.join(', ')})`,
    aqls.major && `major AQL ${aqls.major}`,
    aqls.minor && `minor AQL ${aqls.minor}`,
  ];
  return `Agreement "${reference}": ${changes.filter(Boolean).join(', ')}.`;
}

export function termsInWords(terms: LotTerms): string[] {
  const { classes, override, agreement, resubmissionOf } = terms;
  return [
    ...classes.map(({ name, state, why }) => `Switching state, ${name}: ${state}. ${why}`),
    ...(override && overridesSeverity(terms)
      ? [`${override.who} chose ${override.severity} inspection instead: ${override.why}`]
      : []),
    ...(override
      ? easingMessages(override.eased)
          .map(english)
          .map((text) => `${text} Allowed by ${override.who}: ${override.why}`)
      : []),
    ...(agreement ? [agreementInWords(agreement)] : []),
    ...(resubmissionOf ? [`A resubmission of lot "${resubmissionOf.lot}": never reduced, and not counted.`] : []),
    ...(resubmissionOf?.screening ? [`Screened by the supplier: ${resubmissionOf.screening}`] : []),
  ];
}

export function printStanding(standing: SourceStanding, json: boolean): void {
  if (json) {
    printJson(standing);
    return;
  }
  const { supplier, part, simulated, classes, steady, agreement } = standing;
  printLine(`${supplier}, ${part}${simulated ? ' (simulated)' : ''}`);
  for (const { name, state, why, next } of classes) {
    printLine(`  ${name}: ${state}. ${why}`);
    for (const sentence of next) printLine(`    ${sentence}`);
  }
  if (steady) printLine('  Production is on record as steady.');
  if (agreement) printLine(`  ${agreementInWords(agreement)}`);
}
