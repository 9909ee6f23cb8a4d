import { withEntry, type LotRecord } from '../../../src-shared/lot/lot-record.ts';
import { judgeLot } from '../../../src-shared/lot/lot-verdict.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { OutboxStatus } from '../../../src-shared/lot/waiting.ts';
import { InputError, messageOf } from '../../../src-shared/messages/errors.ts';
import { DatabaseUnreachable } from '../../adapters/store/unreachable.ts';
import type { Context } from '../../station/context.ts';
import { admit, amendLot, readLot } from '../lots/lot-records.ts';
import { deliver, isOnRecord, refit, reportRefused } from './deliver.ts';
import { LastKnown } from './last-known.ts';
import { OutboxFiles, type BenchEntry, type Waiting } from './outbox-files.ts';
import type { BenchDesk, BenchWork } from './service.ts';

/** Soon enough that the inspector sees the notice go, and no load on a database that is starting. */
const RETRY_MS = 2000;

/** Any answer may have been kept, an absent one too. */
const holdsUnit = (unitId: string) => (known: unknown) =>
  (known as Partial<LotRecord> | null | undefined)?.attempts?.some(({ id }) => id === unitId);

function serialOf(entry: BenchEntry, { attempts }: LotRecord): string {
  if (entry.kind === 'manual-outcome') return attempts.find(({ id }) => id === entry.unitId)?.serial ?? '';
  return entry.kind === 'unit' ? entry.unit.serial : entry.event.serial;
}

/** Lets a bench go on while the plant database is out of reach. Only the holder of the folder's lock has one. */
export class Outbox implements BenchDesk {
  readonly #context: Context;
  readonly #files: OutboxFiles;
  readonly #known = new LastKnown();
  #turn: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #retrying: Promise<unknown> | undefined;

  private constructor(context: Context) {
    this.#context = context;
    this.#files = new OutboxFiles(context.dataFolder);
  }

  /** Delivers what an earlier run left. */
  static async open(context: Context): Promise<Outbox> {
    const outbox = new Outbox(context);
    await outbox.#files.load();
    await outbox.#deliverAll();
    outbox.#timer = setInterval(() => {
      outbox.catchUp().catch((error: unknown) => console.error(messageOf(error)));
    }, RETRY_MS).unref();
    return outbox;
  }

  recall<T>(key: string, ask: () => Promise<T>): Promise<T> {
    return this.#known.recall(key, ask);
  }

  lot(lotId: string): Promise<LotDetail> {
    return this.#inTurn(async () => judgeLot(await this.#record(lotId)));
  }

  async lotIdOfUnit(unitId: string): Promise<string | undefined> {
    const waiting = this.#files.waiting.find(({ entry }) => entry?.kind === 'unit' && entry.unit.id === unitId);
    const known = this.#known.kept().find(holdsUnit(unitId)) as LotRecord | undefined;
    return waiting?.lotId ?? known?.lot.id ?? this.#context.store.lotIdOfUnit(unitId);
  }

  async unlessUnreachable(check: () => Promise<void>): Promise<void> {
    if (!this.#known.outage) await check().catch((error: unknown) => this.#known.noteOutage(error));
  }

  amend(lotId: string, work: BenchWork): Promise<LotDetail> {
    return this.#inTurn(async () => {
      // Kept from a try that failed, since its commit may have gone through.
      let entry: BenchEntry | undefined;
      try {
        if (!this.#known.outage) return await this.#amendNow(lotId, work, (made) => (entry = made));
      } catch (error) {
        this.#known.noteOutage(error);
      }
      const record = await this.#record(lotId);
      entry ??= work.decide(judgeLot(record), this.#context.now().toISOString(), record);
      if (!entry) return judgeLot(record);
      const before = judgeLot(record);
      const after = isOnRecord(record, entry) ? before : (await admit(this.#context, record, before, entry)).after;
      const serial = serialOf(entry, record);
      await this.#files.add({ kind: entry.kind, lotId, lot: record.lot.lot, serial, entry }, work.pictures ?? {});
      return after;
    });
  }

  status(): OutboxStatus {
    return {
      unreachable: this.#known.outage !== undefined,
      entries: this.#files.waiting.map(({ id, kind, lot, serial, refusal }) => ({ id, kind, lot, serial, refusal })),
    };
  }

  async catchUp(): Promise<void> {
    if (this.#known.outage) await this.#retry();
  }

  async sendAgain(): Promise<void> {
    await this.#inTurn(async () => {
      for (const each of this.#files.waiting) if (each.entry && each.refusal) await this.#files.setRefusal(each, null);
    });
    await this.#retry();
  }

  setAside(id: string, who: string): Promise<void> {
    return this.#inTurn(async () => {
      const refused = this.#files.waiting.find((each) => each.id === id && each.refusal);
      if (!refused) throw new InputError('Only what its lot has refused can be set aside.');
      await this.#files.setAside(refused, { who, at: this.#context.now().toISOString() });
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await Promise.allSettled([this.#retrying, this.#turn]);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  async #amendNow(lotId: string, { decide, pictures = {} }: BenchWork, onEntry: (entry?: BenchEntry) => void) {
    for (const bytes of Object.values(pictures)) await this.#context.images.put(bytes);
    let after: LotRecord | undefined;
    const detail = await amendLot(this.#context, lotId, (standing, at, record) => {
      this.#known.keep(lotId, record);
      const entry = decide(standing, at, record);
      onEntry(entry);
      after = entry ? withEntry(record, entry) : record;
      return entry;
    });
    this.#known.keep(lotId, after);
    return detail;
  }

  /** The lot as the database last had it, with what waits here and fits it. */
  async #record(lotId: string): Promise<LotRecord> {
    let record: LotRecord = await this.#known.recall(lotId, () => readLot(this.#context, lotId));
    for (const { entry } of this.#files.waiting.filter((each) => each.lotId === lotId && !each.refusal)) {
      if (!entry || isOnRecord(record, entry)) continue;
      try {
        const fitted = refit(entry, judgeLot(record), record);
        if (fitted) record = withEntry(record, fitted);
      } catch (error) {
        // Delivery will refuse it, and say why.
        if (!(error instanceof InputError)) throw error;
      }
    }
    return record;
  }

  /** The first question is asked out of turn, so that the inspector never waits for its timeout. */
  #retry(): Promise<unknown> {
    return (this.#retrying ??= this.#context.store
      .lotIdOfUnit('')
      .then(() => this.#inTurn(() => this.#deliverAll()))
      .catch((error: unknown) => this.#known.noteOutage(error))
      .finally(() => (this.#retrying = undefined)));
  }

  async #deliverAll(): Promise<void> {
    try {
      for (const waiting of this.#files.waiting.filter(({ refusal }) => !refusal)) await this.#deliver(waiting);
      this.#known.outage = undefined;
    } catch (error) {
      this.#known.noteOutage(error);
    }
  }

  async #deliver(waiting: Waiting): Promise<void> {
    const { lotId, entry } = waiting;
    try {
      if (!entry) throw new Error('It holds no record.');
      await deliver(this.#context, lotId, entry, await this.#files.pictures(waiting));
    } catch (error) {
      if (error instanceof DatabaseUnreachable) throw error;
      // Whatever the cause, it must not hold up those behind it.
      await reportRefused(this.#context, waiting, messageOf(error)).catch((cause: unknown) => {
        if (!(cause instanceof InputError)) throw cause;
      });
      return this.#files.setRefusal(waiting, messageOf(error));
    }
    this.#known.keep(lotId, await readLot(this.#context, lotId));
    await this.#files.removeDelivered(waiting);
  }
}
