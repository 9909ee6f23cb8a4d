import { api, queryClient } from '../../api/api.ts';

export const refreshSuppliers = (): Promise<void> => queryClient.invalidateQueries(api.switching.pathFilter());
