import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Language } from '../../../src-shared/messages/language.ts';
import type { Factory } from '../../../src-shared/reports/factory.ts';
import { scorecardOf, scorecardRequestSchema, type ScorecardRequest } from '../../../src-shared/reports/scorecard.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Context } from '../../station/context.ts';
import { signedReport } from '../lots/close-lot.ts';
import { showLot } from '../lots/lot-records.ts';
import { currentFactory, keepLogo, letterheadOf, reportSources, saveFactory } from './factory.ts';

const DAY_MS = 86_400_000;

/** A mistyped name is refused, since an empty scorecard would pass for a clean one. */
async function scorecard({ store }: Context, given: ScorecardRequest) {
  const asked = checked(scorecardRequestSchema, given);
  const { realSuppliers, parts } = await store.lotNames();
  const among = (names: string[], name: string) => names.find((each) => nameKey(each) === nameKey(name));
  const supplier = among(realSuppliers, asked.supplier);
  if (!supplier) {
    throw new InputError(`No real lot has come from "${asked.supplier}". Check the name; simulated lots never count.`);
  }
  const part = asked.part && among(parts, asked.part);
  if (asked.part && !part) throw new InputError(`No lot of "${asked.part}" is on record. Check the part number.`);
  const request = { ...asked, supplier, part };
  return scorecardOf(request, await store.reports.scorecardCounts(request));
}

/** The factory's settings, and every paper but the lot report. The PDF library is loaded only to print one. */
export function reportDesk(context: Context) {
  return {
    factory: () => currentFactory(context),
    keepLogo: (picture: Uint8Array) => keepLogo(context, picture),
    saveFactory: (changes: Partial<Factory>, who: string) => saveFactory(context, changes, who),
    scorecard: (request: ScorecardRequest) => scorecard(context, request),

    async scorecardReport(request: ScorecardRequest, language: Language = 'en'): Promise<Uint8Array> {
      const card = await scorecard(context, request);
      return (await import('./scorecard-report.ts')).buildScorecard(card, await letterheadOf(context), language);
    },

    async correctiveAction(lotId: string, language: Language = 'en'): Promise<Uint8Array> {
      const { buildCorrectiveAction } = await import('./corrective-action.ts');
      const { replyDays } = await currentFactory(context);
      const replyBy = new Date(context.now().getTime() + replyDays * DAY_MS).toISOString().slice(0, 10);
      return buildCorrectiveAction(await showLot(context, lotId), replyBy, await reportSources(context), language);
    },

    async unitSheet(lotId: string, unitId: string, language: Language = 'en'): Promise<Uint8Array> {
      const { buildUnitSheet } = await import('./unit-sheet.ts');
      return buildUnitSheet(await showLot(context, lotId), unitId, await reportSources(context), language);
    },

    /** A zip, streamed, since a large sample's pictures do not fit in memory. */
    async evidenceBundle(lotId: string, language: Language = 'en') {
      const [{ buildBundle }, { buildLotReport }] = await Promise.all([
        import('./bundle.ts'),
        import('./lot-report.ts'),
      ]);
      const detail = await showLot(context, lotId);
      const report =
        (await signedReport(context, detail, language)) ??
        (await buildLotReport(detail, await reportSources(context), language));
      return buildBundle(detail, report, context.images.fileOf, language);
    },
  };
}

export type ReportDesk = ReturnType<typeof reportDesk>;
