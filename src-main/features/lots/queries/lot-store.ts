import type { BenchRecord, BenchRecordKind } from '../../../../src-shared/bench/bench-setup.ts';
import type { CatalogRevision } from '../../../../src-shared/catalog/revision.ts';
import type { SampleEntry } from '../../../../src-shared/criteria/judging.ts';
import type { LotEntry, LotRecord } from '../../../../src-shared/lot/lot-record.ts';
import type { LotResults } from '../../../../src-shared/lot/lot-results.ts';
import type { LotNames, LotSearch, LotsPage } from '../../../../src-shared/lot/lot-search.ts';
import type { LotSummary, LotVerdict } from '../../../../src-shared/lot/lot.ts';
import type { Override } from '../../../../src-shared/lot/override.ts';
import type { Sighting } from '../../../../src-shared/lot/unit.ts';
import type { SampleChange } from '../../../../src-shared/review/queue.ts';
import type { ErpKeyStore } from '../../exchange/queries.ts';
import type { PeopleStore } from '../../people/queries.ts';
import type { ReliabilityStore } from '../../reliability/queries.ts';
import type { ReportQueries } from '../../reports/queries.ts';
import type { ReviewQueries } from '../../review/queries.ts';
import type { SwitchingStore } from '../../suppliers/queries.ts';
import type { KeepingStore } from '../../upkeep/queries.ts';

export interface StoredLot extends LotRecord {
  /** How many entries have been added since the lot was received. */
  revision: number;
}

/** Where a lot stood after an entry. It is the verdict's history, and lists need read nothing else. */
export interface Revision extends Partial<LotResults> {
  lotId: string;
  revision: number;
  verdict: LotVerdict;
  inspected: number;
  override?: Override;
  at: string;
}

/** Records only grow: nothing here changes or deletes one. A write is durable when it resolves. */
export interface Store {
  /** False, with nothing stored, if the supplier already has a lot of that number. */
  addLot(lot: Pick<LotRecord, 'lot' | 'module' | 'plan' | 'judging' | 'terms'>, at: string): Promise<boolean>;
  /** In one transaction. False, with nothing stored, if any of them is on record. */
  addLots(lots: Parameters<Store['addLot']>[0][], at: string): Promise<boolean>;
  /** False, with nothing stored, if another writer made that revision first: read the lot again and retry. */
  append(entry: LotEntry, revision: Revision, change: SampleChange): Promise<boolean>;
  readLot(lotId: string): Promise<StoredLot | undefined>;
  /** Newest first; only those of one lot number, if it is given. */
  listLots(lotNumber?: string): Promise<LotSummary[]>;
  searchLots(search: LotSearch & { limit: number }): Promise<LotsPage>;
  lotNames(): Promise<LotNames>;
  countLotsOfPart(part: string): Promise<number>;
  addCatalogRevisions(revisions: CatalogRevision[]): Promise<void>;
  /** Newest first. */
  catalogRevisions(part: string): Promise<CatalogRevision[]>;
  /** Each part's last revision. */
  latestCatalog(): Promise<Pick<CatalogRevision, 'number' | 'module'>[]>;
  countCatalogRevisions(): Promise<number>;
  lotIdOfUnit(unitId: string): Promise<string | undefined>;
  /** Units of other real lots that have any of these files. */
  sightings(lotId: string, hashes: string[]): Promise<Sighting[]>;
  addSampleEntry(entry: SampleEntry): Promise<void>;
  /** Newest first. */
  listSampleEntries(): Promise<SampleEntry[]>;
  addBenchRecord(record: BenchRecord): Promise<void>;
  /** Newest first. */
  benchRecords<Kind extends BenchRecordKind>(
    kinds: Kind[],
    subject?: string,
    simulated?: boolean,
  ): Promise<BenchRecord<Kind>[]>;
  erpKeys: ErpKeyStore;
  keeping: KeepingStore;
  people: PeopleStore;
  reports: ReportQueries;
  review: ReviewQueries;
  switching: SwitchingStore;
  reliability: ReliabilityStore;
  close(): Promise<void>;
}
