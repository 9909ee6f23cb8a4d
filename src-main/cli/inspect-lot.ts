import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { checked, receiptSchema, waiverSchema } from '../../src-shared/records/requests.ts';
import { loadModule } from '../catalog/load.ts';
import { checkedCaptures } from '../inspection/add-captures.ts';
import { openStation } from '../inspection/station.ts';
import { writeDurably } from '../store/durable-file.ts';
import type { InspectOptions } from './commands/inspect.ts';
import type { CommonOptions } from './options.ts';
import { printLotVerdict, printUnit } from './print-lot.ts';
import { planInWords } from './print-plan.ts';
import { printNote } from './print-result.ts';
import { checkReportPath } from './report-path.ts';

function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return 'command line user';
  }
}

const waiverBy = (who = loginName()) => checked(waiverSchema, { who, why: 'Camera-only inspection was asked for.' });

function noteWhatIsOpen({ openChecks }: LotDetail): void {
  const waitsFor = (kind: string) => openChecks.some((check) => check.kind === kind && check.blocking);
  if (waitsFor('review')) printNote('Decide the reviews in the app ("lcd-iqc serve").');
  if (waitsFor('manual')) printNote('Record the manual checks in the app, or waive them with --camera-only.');
}

export async function inspectLot(options: InspectOptions, { json, dataFolder, catalogFolder }: CommonOptions) {
  const receipt = checked(receiptSchema, options);
  const waiver = options.cameraOnly ? waiverBy(options.inspector) : undefined;
  // An unknown part must not leave a new data folder behind. In an old one, a lot may outlive its catalog entry.
  if (!existsSync(dataFolder)) loadModule(receipt.module, catalogFolder);
  await checkedCaptures([options.captures]);
  if (options.report) await checkReportPath(options.report, dataFolder);

  const station = await openStation({ dataFolder });
  try {
    const { lot, plan } = await station.receiveOrResumeLot(receipt);
    printNote(planInWords(plan));
    if (waiver) await station.waiveManualChecks(lot.id, waiver);
    const run = await station.addCaptures(lot.id, options.captures, {
      onProgress({ unit }) {
        if (unit) printUnit(unit, json);
      },
    });
    run.notes.forEach(printNote);
    const detail = await station.showLot(lot.id);
    printLotVerdict(detail, json);
    noteWhatIsOpen(detail);
    if (options.report) {
      await writeDurably(options.report, await station.lotReport(lot.id));
      printNote(`The report is in ${options.report}.`);
    }
  } finally {
    await station.close();
  }
}
