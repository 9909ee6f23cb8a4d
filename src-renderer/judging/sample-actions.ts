import type { WaiverEntry } from '../../src-shared/records/requests.ts';
import { api, client, queryClient } from '../api.ts';

type Source = Parameters<typeof client.judging.approve.mutate>[0]['source'];

export const refreshJudging = (): Promise<void> => queryClient.invalidateQueries(api.judging.pathFilter());

export const approveSample = (source: Source, entry: WaiverEntry): Promise<void> =>
  client.judging.approve.mutate({ source, entry }).then(refreshJudging);

export const withdrawSample = (part: string, simulated: boolean, entry: WaiverEntry): Promise<void> =>
  client.judging.withdraw.mutate({ part, simulated, entry }).then(refreshJudging);
