// Installs and builds, each only when out of date, so that `npm start` and `npm test` work on a fresh clone.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run } from './run.mjs';

const SOURCES = [
  'shared',
  'electron',
  'renderer',
  'catalog',
  'scripts/vite',
  'vite.config.ts',
  'package-lock.json',
];
const BUILT = [
  'dist/renderer/index.html',
  'dist/main/main.cjs',
  'dist/cli/start.cjs',
  'dist/preload/preload.cjs',
];

/**
 * @param {string} path
 * @returns {number} When the file, or the newest file below the folder, was changed; 0 when there is none.
 */
function changedAt(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(0, ...readdirSync(join(ROOT, path)).map((name) => changedAt(join(path, name))));
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.error('Installing…');
  if (!run(['npm', 'ci', '--include=dev', '--ignore-scripts', '--loglevel=error']))
    fail('The packages could not be installed.');
}

if (Math.min(...BUILT.map(changedAt)) < Math.max(...SOURCES.map(changedAt))) {
  console.error('Building…');
  if (!run(['npm', 'run', '--silent', 'build'])) fail('The studio could not be built.');
}
