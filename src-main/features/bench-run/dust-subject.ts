import { hostname } from 'node:os';
import type { Context } from '../../station/context.ts';

/** What a dust map is filed under. A plant's benches often have cameras of one name, but never the same dust. */
export const dustSubject = ({ plant }: Pick<Context, 'plant'>, camera: string): string =>
  plant ? `${camera} @ ${hostname()}` : camera;
