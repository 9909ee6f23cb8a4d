import type { OutboxStatus } from '../../../src-shared/lot/waiting.ts';
import { printNote } from './print-result.ts';

export function noteWhatWaits({ entries }: OutboxStatus): void {
  for (const { kind, lot, serial, refusal } of entries) {
    const what = `${kind === 'unit' ? 'Unit' : 'The checklist of unit'} "${serial}" of lot "${lot}"`;
    if (refusal) printNote(`warning: ${what} is kept on this bench, and not counted. ${refusal}`);
    else printNote(`${what} waits on this bench. "inspect" or the app sends it when the database is back.`);
  }
}
