import { api, client, queryClient } from '../../api/api.ts';

type Source = Parameters<typeof client.judging.approve.mutate>[0]['source'];

export const refreshJudging = (): Promise<void> => queryClient.invalidateQueries(api.judging.pathFilter());

export const approveSample = (source: Source, why: string): Promise<void> =>
  client.judging.approve.mutate({ source, entry: { why } }).then(refreshJudging);

export const withdrawSample = (part: string, simulated: boolean, why: string): Promise<void> =>
  client.judging.withdraw.mutate({ part, simulated, entry: { why } }).then(refreshJudging);
