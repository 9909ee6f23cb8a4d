import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, pinnedNode, root, stop, windows } from './project.js';

const SOURCES = ['src-main', 'src-renderer', 'src-shared', 'scripts', 'package-lock.json', 'vite.config.js'];
export const BUILD_STAMP = join(root, 'dist/.built');

const lockedPackages = (file) => JSON.parse(readFileSync(join(root, file), 'utf8')).packages;

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(pinnedNode) || !existsSync(join(root, record))) return false;
  const installed = lockedPackages(record);
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

function changedSince(path, timeMs) {
  const stats = statSync(path);
  if (stats.mtimeMs > timeMs) return true;
  return stats.isDirectory() && readdirSync(path).some((name) => changedSince(join(path, name), timeMs));
}

function isBuilt() {
  if (!existsSync(BUILD_STAMP)) return false;
  const builtMs = statSync(BUILD_STAMP).mtimeMs;
  return !SOURCES.some((source) => changedSince(join(root, source), builtMs));
}

/** Brings node_modules/ and dist/ up to date. It runs on any Node from 20, with nothing installed. */
export function installAndBuild() {
  if (!isInstalled()) {
    console.error('Installing packages (npm ci)…');
    const args = ['ci', '--include=dev', '--ignore-scripts=false', '--no-audit', '--no-fund', '--loglevel=error'];
    if (!attempt('npm', args, { shell: windows })) stop('"npm ci" failed: mend the cause above and run this again.');
  }
  if (!isBuilt() && !attempt(pinnedNode, ['scripts/build.js'])) stop('The build failed: see the cause above.');
}
