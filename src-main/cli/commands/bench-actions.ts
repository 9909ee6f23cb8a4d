import { readFile, stat } from 'node:fs/promises';
import type { BenchRecord } from '../../../src-shared/bench/bench-setup.ts';
import { geometryRows } from '../../../src-shared/bench/geometry-rows.ts';
import { studyMessages } from '../../../src-shared/bench/study.ts';
import { english, messageOf } from '../../../src-shared/messages/index.ts';
import type { BenchCare } from '../../features/bench-care/service.ts';
import { loadModule } from '../../features/catalog/load.ts';
import { MAX_FRAME_BYTES } from '../../ports/camera.ts';
import { openStation } from '../../station/station.ts';
import type { CommonOptions } from '../terminal/options.ts';
import { printJson, printLine, printNote } from '../terminal/print-result.ts';
import { printTable } from '../terminal/table.ts';
import { UsageError } from '../terminal/usage-error.ts';

interface Given extends CommonOptions {
  picture: string;
  module?: string;
  good?: string[];
  bad?: string[];
  activeWidth?: number;
  confirm?: string;
}

const moduleOf = ({ module = '', catalogFolder }: Given) => loadModule(module, catalogFolder);

const withSetup = (use: (setup: BenchCare, given: Given) => Promise<void>) => async (given: Given) => {
  const station = await openStation({ databaseUrl: given.databaseUrl, dataFolder: given.dataFolder });
  try {
    await use(await station.benchCare(), given);
  } finally {
    await station.close();
  }
};

async function readPicture(path: string): Promise<Uint8Array> {
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile()) throw new UsageError(`There is no file ${path}. Give a picture of the checker pattern.`);
  if (file.size > MAX_FRAME_BYTES) throw new UsageError(`${path} is too large. Save it as JPEG or PNG.`);
  return readFile(path).catch((error: unknown) => {
    throw new UsageError(`Cannot read ${path} (${messageOf(error)}). Check its permissions.`);
  });
}

export const guide = withSetup(async (setup, given) => {
  const guidance = await setup.advise(moduleOf(given), await readPicture(given.picture));
  if (given.json) {
    printJson(guidance);
    return;
  }
  printTable(
    ['Topic', 'State', 'Advice'],
    guidance.advice.map(({ topic, state, text }) => [topic, state, text]),
  );
  for (const cause of guidance.retake) printLine(cause);
});

export const study = withSetup(async (setup, given) => {
  const result = await setup.studyCaptures(moduleOf(given), { good: given.good ?? [], bad: given.bad ?? [] });
  if (given.json) {
    printJson(result);
    return;
  }
  const rows = result.units.map(({ serial, truth, trials }) => [
    serial,
    truth,
    trials.map(({ verdict }) => verdict).join(' '),
  ]);
  printTable(['Unit', 'Truth', 'Verdicts'], rows);
  for (const line of studyMessages(result)) printLine(english(line));
});

export const geometry = withSetup(async (setup, given) => {
  const reading = await setup.measurePicture(moduleOf(given), await readPicture(given.picture), given.activeWidth ?? 0);
  const rows = geometryRows(reading).map(({ field, side, catalogMm, measuredMm, percent }) => [
    `${field}.${side}`,
    catalogMm.toFixed(3),
    measuredMm.toFixed(3),
    `${percent.toFixed(1)}%`,
  ]);
  if (given.json) printJson(reading);
  else printTable(['Dimension', 'Catalog', 'Measured', 'Difference'], rows);
  if (given.confirm) printNote(`Saved in ${await setup.confirmGeometry(reading, given.confirm)}.`);
});

function outcomeOf({ kind, body }: BenchRecord): string {
  if ('specks' in body) return `specks: ${body.specks.length}`;
  if ('miss' in body) return `miss limit ${body.miss.outcome}, false alarm limit ${body.falseAlarm.outcome}`;
  if ('measured' in body) return `confirmed at ${body.activeWidthMm} mm`;
  if (kind === 'known-unit') return `${body.serial} registered`;
  return `${body.serial} ${body.differences.length > 0 ? `failed. ${body.differences.join(' ')}` : 'passed'}`;
}

export const log = withSetup(async (setup, { json }) => {
  const records = await setup.log();
  if (json) {
    records.forEach((record) => printJson(record));
    return;
  }
  const rows = records.map((each) => [
    each.at,
    each.kind + (each.simulated ? ' (simulated)' : ''),
    each.subject,
    each.who,
    outcomeOf(each),
  ]);
  printTable(['When', 'What', 'Of', 'Who', 'Outcome'], rows);
});
