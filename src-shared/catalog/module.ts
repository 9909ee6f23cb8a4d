import type { Panel } from '../panel/geometry.ts';
import type { CriteriaTable } from './criteria-table.ts';
import type { ModuleEntry } from './module-entry.ts';

/** A catalog entry with its criteria table inside. It is plain JSON, so a lot can keep the one it was judged by. */
export interface Module extends Panel, Omit<ModuleEntry, 'criteria' | 'criteriaSection' | keyof Panel> {
  criteria: CriteriaTable & { name: string };
}
