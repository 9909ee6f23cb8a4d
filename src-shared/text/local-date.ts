/** The day on this computer's own calendar, as YYYY-MM-DD. */
export const localDate = (now: Date): string =>
  new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
