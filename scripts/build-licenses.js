import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './setup/project.js';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function notice(folder) {
  const read = (name) => readFileSync(join(root, folder, name), 'utf8').trim();
  const { name, version, license = 'see the package' } = JSON.parse(read('package.json'));
  const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  return [`## ${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
}

/** A bundled package is not installed, so its licence has to travel with the bundle. */
export function writeLicenses(metafile, file) {
  const folders = new Set(Object.keys(metafile.inputs).flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  writeFileSync(file, ['# Packages in this bundle', ...[...folders].sort().map(notice)].join('\n\n') + '\n');
}
