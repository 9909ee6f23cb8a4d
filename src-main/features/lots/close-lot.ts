import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { needsReason, objectionTo } from '../../../src-shared/lot/closing-rules.ts';
import { DISPOSITIONS, type Signing } from '../../../src-shared/lot/closing.ts';
import { withEntry } from '../../../src-shared/lot/lot-record.ts';
import { judgeLot } from '../../../src-shared/lot/lot-verdict.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { LANGUAGES, type Language } from '../../../src-shared/messages/language.ts';
import { signatureSchema, whoSchema, whySchema, type Signature } from '../../../src-shared/people/signature.ts';
import { checked, noteSchema } from '../../../src-shared/text/entries.ts';
import type { Context } from '../../station/context.ts';
import { amendLot, readLot } from './lot-records.ts';

export const signingSchema = z.object({
  disposition: z.enum(DISPOSITIONS),
  who: whoSchema,
  why: noteSchema.default(''),
  /** The verdict that the manager was shown. */
  verdictSeen: z.enum(['accept', 'reject', 'pending']).optional(),
});

export type PrintReport = (detail: LotDetail, language: Language) => Promise<Uint8Array>;

const CHANGED = 'The lot was changed meanwhile. Look at it again, then sign.';

/** Reports first: a signing must never point at a report that is not on the disk. */
async function sign(context: Context, print: PrintReport, lotId: string, input: z.input<typeof signingSchema>) {
  const { disposition, who, why, verdictSeen } = checked(signingSchema, input);
  const record = await readLot(context, lotId);
  const detail = judgeLot(record);
  const { verdict } = detail;
  if (verdictSeen && verdictSeen !== verdict) throw new InputError(CHANGED);
  const objection = objectionTo(disposition, detail);
  if (objection) throw new InputError(objection);
  if (needsReason(disposition, detail)) checked(whySchema, why);

  const at = context.now().toISOString();
  const signing: Signing = { kind: 'sign', disposition, who, why, at, verdict, reports: {} };
  const signed = judgeLot(withEntry(record, { kind: 'closing', closing: signing }));
  const reports: Signing['reports'] = {};
  for (const language of LANGUAGES) reports[language] = await context.images.put(await print(signed, language));
  return amendLot(context, lotId, (_detail, _at, { revision }) => {
    if (revision !== record.revision) throw new InputError(CHANGED);
    return { kind: 'closing', closing: { ...signing, reports } };
  });
}

/** A damaged report is never made anew, since the new one would pass for the one that was signed. */
async function keptReport({ images }: Context, hash: string): Promise<Uint8Array> {
  const path = await images.fileOf(hash);
  const bytes = await readFile(path).catch(() => undefined);
  if (bytes && createHash('sha256').update(bytes).digest('hex') === hash) return bytes;
  throw new Error(`The signed report is missing or damaged. Restore ${path} from a backup.`);
}

/** The report of the signing in force, if there is one. */
export async function signedReport(context: Context, { closing }: LotDetail, language: Language = 'en') {
  const hash = closing.signed?.reports[language];
  return hash === undefined ? undefined : keptReport(context, hash);
}

export function closingDesk(context: Context, print: PrintReport) {
  return {
    sign: (lotId: string, input: z.input<typeof signingSchema>) => sign(context, print, lotId, input),

    async reopen(lotId: string, input: Signature): Promise<LotDetail> {
      const { who, why } = checked(signatureSchema, input);
      return amendLot(context, lotId, ({ lot, closing }, at) => {
        if (!closing.signed) throw new InputError(`Lot "${lot.lot}" is not signed, so there is nothing to reopen.`);
        return { kind: 'closing', closing: { kind: 'reopen', who, why, at } };
      });
    },

    /** The report of any signing, also one since reopened. `number` is its place in the lot's history, from 1. */
    async report(lotId: string, number: number, language: Language): Promise<Uint8Array> {
      const entry = (await readLot(context, lotId)).closings?.[number - 1];
      const hash = entry?.kind === 'sign' ? entry.reports[language] : undefined;
      if (!hash) throw new InputError("There is no signing of that number. Choose one from the lot's history.");
      return keptReport(context, hash);
    },
  };
}

export type ClosingDesk = ReturnType<typeof closingDesk>;
