import { activeArea, dotColumns } from '../panel/geometry.ts';
import { toMicrometres } from './condition.ts';
import type { Mistake } from './mistake.ts';
import type { Module } from './module.ts';
import { zonesOf } from './zones.ts';

const ST7565R_COLUMNS = 132;

export function geometryMistakes({ geometry }: Pick<Module, 'geometry'>): Mistake[] {
  const axes = [
    ['widthMm', 'columns'],
    ['heightMm', 'rows'],
  ] as const;
  return axes.flatMap(([extent, count]) => {
    const { dot, dotPitch, dotsPerCell, cells } = geometry;
    const cellMm = (dotsPerCell[count] - 1) * dotPitch[extent] + dot[extent];
    const least = [
      ['dotPitch', dot[extent], 'the dot'],
      ['cellPitch', cells[count] > 1 ? cellMm : 0, 'one character'],
      ['viewingArea', activeArea(geometry)[extent], 'the active area'],
    ] as const;
    return least
      .filter(([field, mm]) => toMicrometres(geometry[field][extent]) < toMicrometres(mm))
      .map(([field, mm, what]) => ({
        path: ['geometry', field, extent],
        message: `must be at least ${toMicrometres(mm) / 1000}, to hold ${what}: check that width and height are not swapped`,
      }));
  });
}

function controllerMistakes({ controller, geometry }: Module): Mistake[] {
  if (controller.family === 'hd44780') {
    const { rows } = geometry.cells;
    if ([rows, 2 * rows].includes(controller.rowAddresses.length)) return [];
    return [{ path: ['controller', 'rowAddresses'], message: `give an address for each of the ${rows} rows` }];
  }
  if (controller.columnOffset + dotColumns(geometry) <= ST7565R_COLUMNS) return [];
  const message = `the dots run past the controller's ${ST7565R_COLUMNS} columns: lower the offset`;
  return [{ path: ['controller', 'columnOffset'], message }];
}

function classMistakes({ sampling, criteria }: Module): Mistake[] {
  const path = ['sampling', 'classes'];
  const sampled = sampling.classes.map(({ name }) => name);
  if (new Set(sampled).size < sampled.length) return [{ path, message: 'a class is listed twice: keep one' }];
  return [...new Set([...criteria.items, ...criteria.limits].map((each) => each.class))]
    .filter((name) => !sampled.includes(name))
    .map((name) => ({ path, message: `the criteria have ${name} defects: add that class with its AQL` }));
}

function zoneMistakes(module: Module): Mistake[] {
  return zonesOf(module).flatMap(({ name, rect }, at, zones) => {
    const inner = zones[at - 1]?.rect;
    if (!rect || !inner || (rect.widthMm >= inner.widthMm && rect.heightMm >= inner.heightMm)) return [];
    return [
      { path: ['criteria'], message: `its zone ${name} does not enclose the one before: list zones innermost first` },
    ];
  });
}

function assumptionMistakes(module: Module): Mistake[] {
  const step = (value: unknown, key: string) => (value as Record<string, unknown> | undefined)?.[key];
  return module.assumed.flatMap(({ field }, at) => {
    if (field.split('.').reduce<unknown>(step, module) !== undefined) return [];
    return [
      { path: ['assumed', at, 'field'], message: `this entry has no "${field}": write a path such as geometry.dot` },
    ];
  });
}

/** Values that are each well formed, but cannot all be true of one part. */
export const moduleMistakes = (module: Module): Mistake[] =>
  [geometryMistakes, controllerMistakes, classMistakes, zoneMistakes, assumptionMistakes].flatMap((check) =>
    check(module),
  );
