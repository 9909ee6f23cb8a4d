import { loadCatalog } from '../../src-main/catalog/load.ts';
import { randomRig, randomScene, renderCapture, truthOf } from '../../src-main/virtual-bench/glass/capture.ts';

const { modules } = loadCatalog();

/** A seed fixes a unit's module, rig and defects. Two rigs in three are harsh. */
export function seededUnit(seed) {
  const module = modules[seed % modules.length];
  const grade = Math.floor(seed / modules.length) % 3 === 0 ? 'ordinary' : 'harsh';
  const rig = randomRig(seed, grade);
  const { name, defects } = randomScene(module, seed);
  return {
    name: `${seed} ${module.part} ${grade} ${name}`,
    module,
    rig,
    defects,
    truth: truthOf(module, defects),
    render: () => renderCapture(module, { seed, rig, defects }),
  };
}
