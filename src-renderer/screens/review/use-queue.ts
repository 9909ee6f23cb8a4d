import { useInfiniteQuery } from '@tanstack/react-query';
import type { QueuedUnit } from '../../../src-shared/review/queue.ts';
import { api } from '../../api/api.ts';
import type { Filters } from './filters.tsx';

export const useQueue = ({ chosen, facets }: Filters) =>
  useInfiniteQuery(
    api.review.queue.infiniteQueryOptions(chosen, { enabled: facets.isSuccess, getNextPageParam: ({ next }) => next }),
  );

/** A unit opened from the queue carries the list as it was, so that settling one does not lose the place. */
export interface QueueTrail {
  back: string;
  paths: string[];
}

export const pathOf = ({ lotId, id }: Pick<QueuedUnit, 'id' | 'lotId'>): string => `/lots/${lotId}/units/${id}`;
