import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));
const bundled = !import.meta.url.endsWith('.ts');

/** A path inside the package, whether this code runs from src-main/io/ or from the bundle in dist/main/. */
export const packagePath = (...parts: string[]): string => join(here, '../..', ...parts);

/** A worker thread's entry: src-main/adapters/FOLDER/NAME.worker.ts is bundled as dist/main/NAME.worker.js. */
export const workerPath = (folder: string, name: string): string =>
  bundled ? join(here, `${name}.worker.js`) : join(here, '../adapters', folder, `${name}.worker.ts`);
