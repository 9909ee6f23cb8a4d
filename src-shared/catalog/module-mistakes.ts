import { msg } from '../messages/index.ts';
import { activeArea, dotColumns } from '../panel/geometry.ts';
import { toMicrometres } from './condition.ts';
import { mistakeAt, type Mistake } from './mistake.ts';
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
      ['dotPitch', dot[extent]],
      ['cellPitch', cells[count] > 1 ? cellMm : 0],
      ['viewingArea', activeArea(geometry)[extent]],
    ] as const;
    return least
      .filter(([field, mm]) => toMicrometres(geometry[field][extent]) < toMicrometres(mm))
      .map(([field, mm]) =>
        mistakeAt(['geometry', field, extent], msg(`mistake.tooSmall.${field}`, { least: toMicrometres(mm) / 1000 })),
      );
  });
}

function controllerMistakes({ controller, geometry }: Module): Mistake[] {
  if (controller.family === 'hd44780') {
    const { rows } = geometry.cells;
    if ([rows, 2 * rows].includes(controller.rowAddresses.length)) return [];
    return [mistakeAt(['controller', 'rowAddresses'], msg('mistake.rowAddresses', { rows }))];
  }
  if (controller.columnOffset + dotColumns(geometry) <= ST7565R_COLUMNS) return [];
  const message = msg('mistake.columnOffset', { columns: ST7565R_COLUMNS });
  return [mistakeAt(['controller', 'columnOffset'], message)];
}

function classMistakes({ sampling, criteria }: Module): Mistake[] {
  const path = ['sampling', 'classes'];
  const sampled = sampling.classes.map(({ name }) => name);
  if (new Set(sampled).size < sampled.length) return [mistakeAt(path, msg('mistake.classTwice'))];
  return [...new Set([...criteria.items, ...criteria.limits].map((each) => each.class))]
    .filter((name) => !sampled.includes(name))
    .map((name) => mistakeAt(path, msg('mistake.classMissing', { name })));
}

function zoneMistakes(module: Module): Mistake[] {
  return zonesOf(module).flatMap(({ name, rect }, at, zones) => {
    const inner = zones[at - 1]?.rect;
    if (!rect || !inner || (rect.widthMm >= inner.widthMm && rect.heightMm >= inner.heightMm)) return [];
    return [mistakeAt(['criteria'], msg('mistake.zoneOrder', { name }))];
  });
}

function assumptionMistakes(module: Module): Mistake[] {
  const step = (value: unknown, key: string) => (value as Record<string, unknown> | undefined)?.[key];
  return module.assumed.flatMap(({ field }, at) => {
    if (field.split('.').reduce<unknown>(step, module) !== undefined) return [];
    return [mistakeAt(['assumed', at, 'field'], msg('mistake.noField', { field }))];
  });
}

/** Values that are each well formed, but cannot all be true of one part. */
export const moduleMistakes = (module: Module): Mistake[] =>
  [geometryMistakes, controllerMistakes, classMistakes, zoneMistakes, assumptionMistakes].flatMap((check) =>
    check(module),
  );
