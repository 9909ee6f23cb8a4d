import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src-main/io/paths.ts';

const glass = packagePath('src-main/adapters/virtual-bench/glass');
const model = readdirSync(glass).map((file) => readFileSync(join(glass, file), 'utf8'));

/** A capture folder, rendered once and kept until the recipe or the glass model changes. */
export async function renderedFolder(recipe, render) {
  const name = createHash('sha256')
    .update(JSON.stringify([model, recipe]))
    .digest('hex')
    .slice(0, 16);
  const folder = packagePath('.cache/rendered', name);
  if (existsSync(folder)) return folder;
  mkdirSync(`${folder}.part`, { recursive: true });
  for (const [pattern, bytes] of Object.entries(await render()))
    writeFileSync(join(`${folder}.part`, `${pattern}.jpg`), bytes);
  renameSync(`${folder}.part`, folder);
  return folder;
}
