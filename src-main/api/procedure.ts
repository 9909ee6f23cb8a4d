import { initTRPC, TRPCError } from '@trpc/server';
import type { Station } from '../inspection/station.ts';
import type { BenchSession } from './bench-session.ts';
import type { ExampleJob } from './example-job.ts';
import { refusalOf } from './failure.ts';

export interface ApiContext {
  station: Station;
  example: ExampleJob;
  bench: BenchSession;
}

// Development mode would send stack traces to the page.
export const t = initTRPC.context<ApiContext>().create({ isDev: false });

export const procedure = t.procedure.use(async ({ next }) => {
  const result = await next();
  const message = result.ok ? undefined : refusalOf(result.error.cause);
  if (message) throw new TRPCError({ code: 'BAD_REQUEST', message });
  return result;
});
