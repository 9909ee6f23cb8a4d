import type { StationProcess } from './station-process.ts';

/** More crashes than this within the time have a cause that restarting will not mend. */
const MAX_RESTARTS = 3;
const RESTART_WINDOW_MS = 60_000;

export interface Keeper {
  start(): Promise<StationProcess>;
  show(url: string, afterCrash: boolean): void;
  /** Asks a person, when the station cannot start or keeps crashing. */
  shouldRetry(cause: string): Promise<boolean>;
  log(line: string): void;
}

/** Keeps one station running. `ended` resolves when none is left and none will be started. */
export function keepStation(keeper: Keeper): { ended: Promise<void>; stop(): Promise<void> } {
  const stopping = new AbortController();
  const isStopping = () => stopping.signal.aborted;
  let current: Promise<StationProcess> | undefined;

  async function run(): Promise<void> {
    let crashTimes: number[] = [];
    while (!isStopping()) {
      const station = await (current = keeper.start());
      const url = await station.url.catch(() => undefined);
      if (url && !isStopping()) keeper.show(url, crashTimes.length > 0);
      const cause = await station.ended;
      if (cause === undefined || isStopping()) return;
      keeper.log(`The station stopped: ${cause}`);
      crashTimes = [...crashTimes.filter((at) => Date.now() - at < RESTART_WINDOW_MS), Date.now()];
      if (url && crashTimes.length <= MAX_RESTARTS) continue;
      if (!(await keeper.shouldRetry(cause))) return;
      crashTimes = [];
    }
  }

  return {
    ended: run(),
    async stop() {
      stopping.abort();
      await (await current)?.stop();
    },
  };
}
