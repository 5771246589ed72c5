import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Checks every starter with the new command line, which leaves the caches that electron/cli/start.ts reads. */
export function codeCache(starters: string): Plugin {
  const below = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));
  return {
    name: 'code-cache',
    applyToEnvironment: ({ name }) => name === 'cli',
    writeBundle({ dir = '' }) {
      // V8 compares only the source's length, so no cache may outlive its build.
      for (const file of below(dir)) if (file.endsWith('.cache')) rmSync(file);
      try {
        execFileSync(process.execPath, [join(dir, 'start.cjs'), 'check', ...below(starters).flatMap(below)], {
          env: { ...process.env, THEME_STUDIO_WRITE_CODE_CACHE: '1' },
        });
      } catch {
        this.warn('A starter does not pass its check.');
      }
    },
  };
}
