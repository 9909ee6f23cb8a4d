import { api, queryClient } from '../../api.ts';

export const refreshSuppliers = (): Promise<void> => queryClient.invalidateQueries(api.switching.pathFilter());
