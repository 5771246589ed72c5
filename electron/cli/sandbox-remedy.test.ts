import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { runDesktop } from './desktop';

/** An Electron that aborts as it starts, for a user who is not root. */
function system({ hasNamespaces, name = "Ana's$work" }) {
  const folder = join(scratchFolder(), name);
  const scripts = {
    electron: 'exit 133',
    'chrome-sandbox': '',
    unshare: `exit ${hasNamespaces ? 0 : 1}`,
    sudo: 'printf "%s\\n" "$@"',
  };
  for (const [file, script] of Object.entries(scripts)) {
    write(join(folder, file), `#!/bin/sh\n${script}\n`);
    chmodSync(join(folder, file), 0o755);
  }
  vi.stubEnv('PATH', folder).stubEnv('ELECTRON_OVERRIDE_DIST_PATH', folder).stubEnv('DISPLAY', ':0');
  vi.spyOn(process, 'getuid').mockReturnValue(1000);
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  return join(folder, 'chrome-sandbox');
}

describe.skipIf(process.platform !== 'linux')('when Electron stops as it starts', () => {
  test('a system that restricts user namespaces gets commands that can be pasted', async () => {
    const helper = system({ hasNamespaces: false });
    const { obstacle, remedy } = await runDesktop(undefined);
    expect(obstacle).toContain('sandbox');
    const commands = remedy.split('\n').slice(1).join('\n');
    const words = execFileSync('/bin/sh', ['-c', commands], { encoding: 'utf8' }).trim().split('\n');
    expect(words).toEqual(['chown', 'root:root', helper, 'chmod', '4755', helper]);
  });

  test('a path with a space is named, since the helper cannot run from there', async () => {
    system({ hasNamespaces: false, name: 'My Themes' });
    expect((await runDesktop(undefined)).remedy).toMatch(/no spaces.*My Themes/);
  });

  test('the sandbox is not blamed on a system that allows them', async () => {
    system({ hasNamespaces: true });
    expect(await runDesktop(undefined)).toEqual({ obstacle: 'Electron stopped as it started (exit 133)' });
  });
});
