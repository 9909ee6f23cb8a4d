/** Enough to keep every vision worker busy while one unit is printed or stored. */
const UNITS_IN_FLIGHT = 3;

/** Works on a few items at once, and yields their results in the items' order. Leaving early awaits those begun. */
export async function* inOrder<T, R>(items: readonly T[], work: (item: T) => Promise<R>): AsyncGenerator<[T, R]> {
  const inFlight: Promise<[T, R]>[] = [];
  let started = 0;
  try {
    for (;;) {
      for (const item of items.slice(started, started + UNITS_IN_FLIGHT - inFlight.length)) {
        const job = work(item).then((result): [T, R] => [item, result]);
        // A failure is thrown in its turn; until then it must not count as unhandled.
        job.catch(() => undefined);
        inFlight.push(job);
        started++;
      }
      const next = inFlight.shift();
      if (!next) return;
      yield await next;
    }
  } finally {
    await Promise.allSettled(inFlight);
  }
}
