import { useMutation, useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/api.ts';

const POLL_MS = 400;

/** The station runs the job, so it goes on while the user looks at other pages. */
export function useExampleLot() {
  const navigate = useNavigate();
  const cancelled = useRef(false);
  const creation = useMutation(api.example.create.mutationOptions());
  const cancellation = useMutation(api.example.cancel.mutationOptions());
  const { data: progress } = useQuery({
    ...api.example.progress.queryOptions(),
    refetchInterval: (query) => (creation.isPending || query.state.data ? POLL_MS : false),
  });
  return {
    progress: progress ?? (creation.isPending ? { done: 0, total: 0 } : null),
    stopping: cancellation.isPending,
    error: creation.error ?? cancellation.error,
    open: () => {
      cancelled.current = false;
      creation.mutate(undefined, {
        onSuccess: ({ lotId }) => {
          if (!cancelled.current) void navigate(`/lots/${lotId}`);
        },
      });
    },
    cancel: () => {
      cancelled.current = true;
      cancellation.mutate();
    },
  };
}
