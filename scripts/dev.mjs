// Rebuilds on every change. The window reloads itself; a change to the main process restarts the studio.
// There is no dev server, so the page runs under the same content security policy as in a release.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createBuilder } from 'vite';
import { ROOT } from './run.mjs';

const SETTLE_MS = 500;

/** @type {import('node:child_process').ChildProcess | undefined} */
let studio;
/** @type {NodeJS.Timeout | undefined} */
let timer;
let building = 0;
let needsRestart = true;

async function restart() {
  needsRestart = false;
  const old = studio?.removeAllListeners('exit');
  if (old?.kill()) await once(old, 'exit');
  studio = spawn(process.execPath, [join(ROOT, 'bin/theme-studio.cjs'), ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { ...process.env, THEME_STUDIO_DEV: '1' },
  });
  studio.on('exit', (code) => process.exit(code ?? 0));
}

const builder = await createBuilder({
  configFile: join(ROOT, 'vite.config.ts'),
  build: { watch: {}, sourcemap: true },
});
for (const environment of Object.values(builder.environments)) {
  const watcher = await builder.build(environment);
  if (!('on' in watcher)) continue;
  watcher.on('event', ({ code }) => {
    if (code !== 'START' && code !== 'END') return;
    building = Math.max(0, building + (code === 'START' ? 1 : -1));
    needsRestart ||= environment.name !== 'client';
    clearTimeout(timer);
    if (building === 0 && needsRestart) timer = setTimeout(() => void restart(), SETTLE_MS);
  });
}
process.on('exit', () => studio?.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
