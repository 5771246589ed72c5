import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SETUID = 0o4000;

/**
 * Chromium's sandbox needs user namespaces, which Ubuntu restricts since 24.04, or else a helper that runs as root.
 * npm cannot install such a helper.
 * @returns What to do, where the system has neither.
 */
export function sandboxRemedy(electron: string): string | undefined {
  const helper = join(dirname(electron), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && stats.mode & SETUID)) return undefined;
  if (spawnSync('unshare', ['--user', '--map-root-user', 'true']).status === 0) return undefined;
  // Chromium splits the helper's path at spaces, so the commands would not help.
  if (/\s/.test(helper))
    return `To get the desktop window, move the studio to a path with no spaces, and start again. Electron cannot run its sandbox helper from ${helper}.`;
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return [
    'To get the desktop window, let Electron’s sandbox helper run as root, and start again:',
    `  sudo chown root:root ${quoted}`,
    `  sudo chmod 4755 ${quoted}`,
  ].join('\n');
}
