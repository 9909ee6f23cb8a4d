import { useQuery } from '@tanstack/react-query';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { StoredFrame } from '../../../src-shared/lot/unit.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { api } from '../../api/api.ts';

/** The lot's own limit sample, or else one that was approved after the lot came in. */
export function useLimitSample({ lot, judging }: LotDetail) {
  const entries = useQuery({ ...api.judging.samples.queryOptions(), enabled: !judging.limitSample }).data;
  const later = entries?.find(
    ({ inForce, part, simulated }) => inForce && simulated === lot.simulated && nameKey(part) === nameKey(lot.module),
  );
  const sample = judging.limitSample ?? later?.sample;
  return {
    isLater: !judging.limitSample,
    frameLike({ pattern, widthPx, heightPx }: StoredFrame): StoredFrame | undefined {
      const imageHash = sample?.images[pattern];
      const frame = sample?.frames?.find((each) => each.pattern === pattern) ?? { pattern, widthPx, heightPx };
      return imageHash === undefined ? undefined : { ...frame, imageHash };
    },
  };
}
