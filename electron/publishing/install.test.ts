import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { LAYER, text, use, writeTheme } from '../../e2e/support/rlt.ts';
import { loadTheme } from '../workspace/theme';
import { installTheme } from './install';

const theme = (root) => loadTheme(writeTheme(scratchFolder(), root));
const layerIn = (folder) => readFileSync(join(folder, LAYER), 'utf8');

function app() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'user/themes'), { recursive: true });
  return { folder, themes: join(folder, 'user/themes') };
}

test('each install keeps the copy that it replaces, out of the app’s sight', async () => {
  const { folder, themes } = app();
  writeTheme(join(themes, 'Downloaded-main'), text('zeroth'));
  writeTheme(join(themes, 'other'), undefined, { 'theme_description.json': { ThemeId: 'other' } });
  const first = await installTheme(await theme(text('first')), folder);
  const second = await installTheme(await theme(text('second')), themes);

  expect(second).toMatchObject({ folder: join(themes, 'test.theme'), doubt: undefined });
  expect(readdirSync(themes)).toEqual(['other', 'test.theme']);
  expect(readdirSync(join(folder, 'user'))).toEqual(['replaced_themes', 'themes']);
  expect(first.replaced.map((path) => basename(path))).toEqual(['Downloaded-main']);
  expect(
    [...first.replaced, ...second.replaced, second.folder].map(
      (path) => /zeroth|first|second/.exec(layerIn(path))[0],
    ),
  ).toEqual(['zeroth', 'first', 'second']);
});

test('a theme that is edited inside the app stays where it is', async () => {
  const { folder, themes } = app();
  const own = writeTheme(join(themes, 'mine'));
  expect(await installTheme(await loadTheme(own), folder)).toMatchObject({ folder: own, replaced: [] });
  expect(readdirSync(themes)).toEqual(['mine']);
});

test('a folder that is not the app’s is doubted, and a dry run writes nothing', async () => {
  const folder = scratchFolder();
  expect((await installTheme(await theme(), folder, true)).doubt).toContain(
    'may not be where Racing League Tools is',
  );
  expect(readdirSync(folder)).toEqual([]);
});

test('errors, a missing folder, the theme’s own folder and a read-only one leave everything as it was', async () => {
  const { folder, themes } = app();
  const old = writeTheme(join(themes, 'test.theme'), text('old'));
  const good = await theme();
  await expect(installTheme(await theme(use('Nope')), folder)).rejects.toThrow('1 error');
  await expect(installTheme(good, join(folder, 'nowhere'))).rejects.toThrow('no such file or folder');
  await expect(installTheme(good, good.store.root)).rejects.toThrow('inside each other');
  // A folder has no mode on Windows.
  if (process.platform !== 'win32') {
    chmodSync(themes, 0o555);
    await expect(installTheme(good, folder)).rejects.toThrow('read-only');
    chmodSync(themes, 0o755);
  }
  expect(layerIn(old)).toContain('old');
  expect(existsSync(join(folder, 'user/replaced_themes'))).toBe(false);
});
