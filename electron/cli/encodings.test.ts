import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../e2e/support/cli.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';

/** "Лига" in Windows-1251, in a comment that JSON and CSS both allow. */
const COMMENT = Buffer.from([...Buffer.from('/* '), 0xcb, 0xe8, 0xe3, 0xe0, ...Buffer.from(' */')]);

test.each([
  ['i99dash', 'theme.json'],
  ['rlt', 'localizations/spanish.json'],
  ['brookesia', 'dark.json'],
  ['lazysite', 'assets/main.css'],
  ['cumcord', 'cumcord_theme.json'],
])(
  '%s: %s in a code page is an error that names it, and is neither packed nor changed',
  async (format, path) => {
    const [folder, out] = [join(scratchFolder(), 'theme'), join(scratchFolder(), 'out')];
    const env = { THEME_STUDIO_HOME: scratchFolder() };
    await runCli(['new', format, folder], env);
    const clean = readFileSync(join(folder, path));
    const bytes = Buffer.concat([clean, COMMENT]);
    writeFileSync(join(folder, path), bytes);
    const message = `${path} is not UTF-8: line ${String(clean).split('\n').length} holds bytes of another encoding`;

    for (const command of [['check'], ['resolve'], ['audit', '--fix'], ['pack', '--out', out]]) {
      const { code, stdout, stderr } = await runCli([command[0], folder, ...command.slice(1)], env);
      expect([code, stdout + stderr], command[0]).toEqual([1, expect.stringContaining(message)]);
    }
    expect([readFileSync(join(folder, path)), existsSync(out)]).toEqual([bytes, false]);
  },
);
