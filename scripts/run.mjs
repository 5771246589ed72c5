// The scripts in this folder are plain JavaScript, because they run before anything is installed or built.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

/**
 * Runs a command from the project's root, with its output on the terminal.
 * @param {string[]} commandLine
 * @param {NodeJS.ProcessEnv} [env] Added to this process's own.
 * @returns {boolean} Whether it succeeded.
 */
export function run([command = '', ...args], env = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  return (
    spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, env: { ...process.env, ...env } })
      .status === 0
  );
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
