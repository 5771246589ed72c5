import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/**
 * Runs the new command line twice. It writes the JSON Schemas; and checking every starter leaves the code caches
 * that electron/cli/start.ts reads.
 */
export function runCli({ starters, schemas }: { starters: string; schemas: string }): Plugin {
  const below = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));
  return {
    name: 'run-cli',
    applyToEnvironment: ({ name }) => name === 'cli',
    writeBundle({ dir = '' }) {
      const run = (args: string[], env = {}): unknown =>
        execFileSync(process.execPath, [join(dir, 'start.cjs'), ...args], {
          env: { ...process.env, ...env },
        });
      // V8 compares only the source's length, so no cache may outlive its build.
      for (const file of below(dir)) if (file.endsWith('.cache')) rmSync(file);
      rmSync(schemas, { recursive: true, force: true });
      run(['schemas', '--out', schemas]);
      try {
        run(['check', ...below(starters).flatMap(below)], { THEME_STUDIO_WRITE_CODE_CACHE: '1' });
      } catch {
        this.warn('A starter does not pass its check.');
      }
    },
  };
}
