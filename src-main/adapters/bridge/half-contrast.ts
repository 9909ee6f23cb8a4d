import type { Controller } from '../../../src-shared/catalog/controller.ts';

/**
 * The share of the full drive voltage that gives about half contrast. A multiplexed glass is made to switch between
 * the RMS voltages of an unselected and a selected dot, so this puts a selected dot midway between the two.
 */
export function halfContrastShare({ duty, bias }: Pick<Controller, 'duty' | 'bias'>): number {
  const unselectedShare = Math.sqrt(((bias - 2) ** 2 + duty - 1) / (bias ** 2 + duty - 1));
  return (1 + unselectedShare) / 2;
}
