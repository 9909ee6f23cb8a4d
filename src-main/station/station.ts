import { join } from 'node:path';
import type { CaptureRun } from '../../src-shared/lot/capture-run.ts';
import type { LotNames, LotSearch, LotsPage } from '../../src-shared/lot/lot-search.ts';
import type { Lot, LotDetail, LotSummary } from '../../src-shared/lot/lot.ts';
import type { DecisionEntry, ManualOutcomeEntry, PlanChoice, Receipt } from '../../src-shared/lot/requests.ts';
import type { Unit } from '../../src-shared/lot/unit.ts';
import type { Language } from '../../src-shared/messages/language.ts';
import type { Signature } from '../../src-shared/people/signature.ts';
import type { SamplingPlan } from '../../src-shared/sampling/plan.ts';
import { lockFolder } from '../adapters/store/folder-lock.ts';
import type { BenchSetup } from '../features/bench-care/service.ts';
import { addCaptures, type JobOptions } from '../features/bench-run/add-captures.ts';
import { addUnit } from '../features/bench-run/add-unit.ts';
import { decideReview, recordManualChecks, waiveManualChecks } from '../features/bench-run/manual-checks.ts';
import { Outbox } from '../features/bench-run/outbox.ts';
import { benchDesk, type BenchDesk } from '../features/bench-run/service.ts';
import type { CatalogDesk } from '../features/catalog/service.ts';
import type { FilesDesk } from '../features/exchange/service.ts';
import { judgingDesk, type JudgingDesk } from '../features/judging/service.ts';
import { closingDesk, signedReport, type ClosingDesk, type PrintReport } from '../features/lots/close-lot.ts';
import { lotCourseDesk, type LotCourseDesk } from '../features/lots/lot-events.ts';
import { findLot, showLot } from '../features/lots/lot-records.ts';
import type { ReceiveOptions } from '../features/lots/lot-terms.ts';
import {
  previewPlan,
  previewReceipt,
  receiveLot,
  receiveOrResumeLot,
  type ReceiptPreview,
} from '../features/lots/receive-lot.ts';
import { searchLots } from '../features/lots/service.ts';
import { People } from '../features/people/people.ts';
import { reliabilityDesk, type ReliabilityDesk } from '../features/reliability/service.ts';
import type { ReportDesk } from '../features/reports/service.ts';
import { reviewDesk, type ReviewDesk } from '../features/review/service.ts';
import { switchingDesk, type SwitchingDesk } from '../features/suppliers/service.ts';
import { keepingDesk, type KeepingDesk } from '../features/upkeep/service.ts';
import type { Bench, RunOptions } from '../ports/bench.ts';
import type { Pictures, Vision } from '../ports/vision.ts';
import type { Context } from './context.ts';
import { openRecords } from './open-records.ts';

export interface StationOptions {
  dataFolder: string;
  /** The plant's PostgreSQL. By default the one saved in the data folder, or else the folder's own SQLite. */
  databaseUrl?: string;
  /** For the one station that inspects in this folder. It locks others out, and keeps units through an outage. */
  holdFolder?: boolean;
  /** By default the worker pool, started at first need. The station closes it either way. */
  vision?: Vision;
  now?: () => Date;
}

export type { JobOptions };

/** The use cases. Each checks its input, and throws an InputError before it stores anything. */
export interface Station {
  readonly dataFolder: string;
  /** The plant database's host and name, if the records are kept in one. */
  readonly plant?: string;
  /** Where the user's own catalog files are. */
  readonly catalogFolder: string;
  readonly judging: JudgingDesk;
  readonly keeping: KeepingDesk;
  readonly course: LotCourseDesk;
  readonly closing: ClosingDesk;
  readonly reliability: ReliabilityDesk;
  readonly review: ReviewDesk;
  readonly switching: SwitchingDesk;
  readonly people: People;
  readonly outbox: Pick<BenchDesk, 'lot' | 'status' | 'catchUp' | 'sendAgain' | 'setAside'>;
  previewPlan(choice: PlanChoice): Promise<SamplingPlan>;
  previewReceipt(receipt: Omit<Receipt, 'lot'> & { lot?: string }, simulated?: boolean): Promise<ReceiptPreview>;
  /** Refuses a lot number that this supplier has used before, and a supplier whose inspection is discontinued. */
  receiveLot(receipt: Receipt, options?: ReceiveOptions): Promise<LotDetail>;
  /** Receives the lot, or finds it again if the receipt agrees with its record. */
  receiveOrResumeLot(receipt: Receipt, options?: ReceiveOptions): Promise<LotDetail>;
  /** Newest first. */
  listLots(): Promise<LotSummary[]>;
  searchLots(search: LotSearch): Promise<LotsPage>;
  lotNames(): Promise<LotNames>;
  /** In a plant, brings `catalogFolder` up to date with the other benches. */
  refreshCatalog(): Promise<void>;
  /** Revisions, import and export. Loaded at first need. */
  catalog(): Promise<CatalogDesk>;
  /** Receipt files, exports and ERP keys. Loaded at first need. */
  files(): Promise<FilesDesk>;
  findLot(lotNumber: string, supplier?: string): Promise<Lot>;
  showLot(lotId: string): Promise<LotDetail>;
  /** Resolves once the record and its pictures are durable. A serial may be tried again only after a `retake`. */
  addUnit(lotId: string, serial: string, pictures: Pictures): Promise<Unit>;
  /** Each path is a unit's capture folder, or a folder of them. Serials already in the sample are skipped. */
  addCaptures(lotId: string, folders: string | string[], options?: JobOptions): Promise<CaptureRun>;
  /**
   * Powers the module on the bench, tests its bus, photographs each pattern, powers it down and stores it. After a
   * BenchError only the attempt is on record. A simulated bench serves only a simulated lot, and a real bench only a real one.
   */
  runUnit(lotId: string, serial: string, bench: Bench | (() => Promise<Bench>), options?: RunOptions): Promise<Unit>;
  /** Guidance, the dust map, wiping, the known unit, studies and geometry. Loaded at first need. */
  setup(): Promise<BenchSetup>;
  recordManualChecks(unitId: string, entry: ManualOutcomeEntry): Promise<LotDetail>;
  decideReview(unitId: string, entry: DecisionEntry): Promise<LotDetail>;
  waiveManualChecks(lotId: string, entry: Signature): Promise<LotDetail>;
  /** Makes the simulated example lot, or finishes or returns the one that is there. */
  createExampleLot(options?: JobOptions): Promise<LotDetail>;
  /** The lot report as a PDF. A signed lot's is the one that was kept at signing. */
  lotReport(lotId: string, language?: Language): Promise<Uint8Array>;
  /** The factory's settings, scorecards and the other papers. Loaded at first need. */
  reports(): Promise<ReportDesk>;
  /** The file of a stored picture. It has no extension: the format is whatever was handed in. */
  imagePath(hash: string): string;
  /** The same file, for reading: one that another bench stored is fetched first. */
  imageFile(hash: string): Promise<string>;
  crop: Vision['crop'];
  close(): Promise<void>;
}

export async function openStation(options: StationOptions): Promise<Station> {
  const { dataFolder, databaseUrl, vision, now = () => new Date() } = options;
  const unlock = options.holdFolder ? await lockFolder(dataFolder) : undefined;
  const { store, images, plant } = await openRecords(dataFolder, databaseUrl).catch((error: unknown) => {
    unlock?.();
    throw error;
  });
  const catalogFolder = join(dataFolder, 'catalog');
  let catalog: Promise<CatalogDesk> | undefined;
  let started = vision && Promise.resolve(vision);
  const startVision = () =>
    (started ??= import('../adapters/vision/pool.ts').then(({ createVision }) => createVision()));
  // Whoever is signed in stays so through an outage.
  const accounts = () => benchDesk(context).recall('accounts', () => store.people.accounts());
  const people = new People({ ...store.people, accounts }, now);
  const users = () => people.list();
  const context: Context = { store, images, plant, dataFolder, catalogFolder, vision: startVision, now, users };
  if (options.holdFolder) context.outbox = await Outbox.open(context);
  const outbox = benchDesk(context);
  const catalogDesk = () =>
    (catalog ??= import('../features/catalog/service.ts').then((desk) => desk.catalogDesk(context)));
  const shareCatalog = async () => (plant ? (await catalogDesk()).refresh() : undefined);
  // In an outage a bench goes on with its copy of the catalog, but no lot is received by it.
  const refreshCatalog = () => outbox.recall('catalog', shareCatalog);
  const crop: Vision['crop'] = async (...what) => (await startVision()).crop(...what);
  const printReport: PrintReport = async (detail, language) => {
    const { buildLotReport } = await import('../features/reports/lot-report.ts');
    return buildLotReport(
      detail,
      await (await import('../features/reports/factory.ts')).reportSources(context),
      language,
    );
  };

  return {
    dataFolder,
    plant,
    catalogFolder,
    judging: judgingDesk(context),
    keeping: keepingDesk(context),
    course: lotCourseDesk(context),
    closing: closingDesk(context, printReport),
    reliability: reliabilityDesk(context),
    review: reviewDesk(context),
    switching: switchingDesk(context),
    people,
    outbox,
    previewPlan: (choice) => refreshCatalog().then(() => previewPlan(context, choice)),
    previewReceipt: (receipt, simulated) => shareCatalog().then(() => previewReceipt(context, receipt, simulated)),
    receiveLot: (receipt, options) => shareCatalog().then(() => receiveLot(context, receipt, options)),
    receiveOrResumeLot: (receipt, options) => shareCatalog().then(() => receiveOrResumeLot(context, receipt, options)),
    listLots: () => store.listLots(),
    searchLots: (search) => searchLots(context, search),
    lotNames: () => store.lotNames(),
    refreshCatalog,
    catalog: () => refreshCatalog().then(catalogDesk),
    files: () => shareCatalog().then(async () => (await import('../features/exchange/service.ts')).filesDesk(context)),
    findLot: (lotNumber, supplier) => findLot(context, lotNumber, supplier),
    showLot: (lotId) => showLot(context, lotId),
    addUnit: (lotId, serial, pictures) => addUnit(context, lotId, serial, pictures),
    addCaptures: (lotId, folders, options) => addCaptures(context, lotId, [folders].flat(), options),
    runUnit: async (...what) => (await import('../features/bench-run/run-unit.ts')).runUnit(context, ...what),
    setup: () =>
      refreshCatalog().then(async () => (await import('../features/bench-care/service.ts')).benchSetup(context)),
    recordManualChecks: (unitId, entry) => recordManualChecks(context, unitId, entry),
    decideReview: (unitId, entry) => decideReview(context, unitId, entry),
    waiveManualChecks: (lotId, entry) => waiveManualChecks(context, lotId, entry),
    createExampleLot: async (options) =>
      (await import('../features/bench-run/example-lot.ts')).createExampleLot(context, options),
    async lotReport(lotId, language = 'en') {
      const detail = await showLot(context, lotId);
      return (await signedReport(context, detail, language)) ?? printReport(detail, language);
    },
    reports: async () => (await import('../features/reports/service.ts')).reportDesk(context),
    imagePath: images.pathOf,
    imageFile: images.fileOf,
    crop,
    async close() {
      await outbox.close();
      await store.close();
      unlock?.();
      await (await started)?.close();
    },
  };
}
