import type { BenchService } from './service.ts';

/** Makes the example lot once, however many pages ask, and lets any of them watch or cancel it. */
export function createExampleJob(bench: BenchService) {
  let progress: { done: number; total: number } | null = null;
  let running: { lotId: Promise<string>; abort: AbortController } | undefined;

  async function run(signal: AbortSignal): Promise<string> {
    progress = { done: 0, total: 0 };
    const onProgress = ({ done, total }: { done: number; total: number }) => {
      progress = { done, total };
    };
    return (await bench.createExampleLot({ signal, onProgress })).lot.id;
  }

  return {
    progress: () => progress,
    start(): Promise<string> {
      if (running) return running.lotId;
      const abort = new AbortController();
      const lotId = run(abort.signal).finally(() => {
        running = undefined;
        progress = null;
      });
      running = { lotId, abort };
      return lotId;
    },
    async cancel(): Promise<void> {
      running?.abort.abort();
      // Whoever started the job hears of its failure.
      await running?.lotId.catch(() => undefined);
    },
  };
}
