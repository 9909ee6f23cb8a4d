import { useQuery } from '@tanstack/react-query';
import type { BenchStatus } from '../../../src-shared/bench/bench.ts';
import { api } from '../../api/api.ts';

/** Often enough to see each pattern, which shows for a third of a second. */
const POLL_MS = 120;

/** A run that this page did not start, such as one from before a reload, is followed too. */
export function useBenchStatus(started: boolean): BenchStatus {
  const { data } = useQuery(
    api.bench.status.queryOptions(undefined, {
      gcTime: 0,
      refetchInterval: ({ state }) => (started || state.data?.progress ? POLL_MS : false),
    }),
  );
  return data ?? { progress: null, prompt: null, pictureNumber: 0 };
}
