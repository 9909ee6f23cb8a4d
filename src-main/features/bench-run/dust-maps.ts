import { hostname } from 'node:os';
import type { DustMap } from '../../../src-shared/bench/bench-setup.ts';
import type { Bench } from '../../ports/bench.ts';
import { LastKnown } from './last-known.ts';
import type { BenchRecordStore } from './queries.ts';

/** Benches of a plant may have cameras of one name, and each has its own dust. */
export function dustMaps(store: BenchRecordStore, known: LastKnown, inPlant: boolean) {
  const subjectOf = (camera: string) => (inPlant ? `${camera} @ ${hostname()}` : camera);
  return {
    subjectOf,
    /** In an outage, as last known. */
    async of({ camera, simulated }: Bench): Promise<DustMap[]> {
      const read = () => store.list(['dust-map'], subjectOf(camera.description), simulated);
      return (await known.recall(`dust ${camera.description} ${String(simulated)}`, read)).map(({ body }) => body);
    },
  };
}

export type DustMaps = ReturnType<typeof dustMaps>;
