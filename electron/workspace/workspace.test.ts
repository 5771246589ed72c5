import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { manifest, scratchFolder, SVG, themeFolder } from '../../e2e/support/fixtures.ts';
import { addFile } from './save';
import { SettingsFile } from './settings-file';
import { loadFolder, loadTheme } from './theme';

describe('adding', () => {
  test('an added file never replaces another, and an equal one is reused', async () => {
    const { store } = await loadFolder(themeFolder());
    const names = [
      await addFile(store, 'icon.svg', Buffer.from('new')),
      await addFile(store, 'icon.svg', Buffer.from(SVG)),
    ];
    expect(names).toEqual(['icon-2.svg', 'icon.svg']);
  });
});

describe('a theme’s folder', () => {
  test('is not left through a link, for reading or for writing', async () => {
    const outside = scratchFolder();
    writeFileSync(join(outside, 'secret.svg'), SVG);
    const folder = themeFolder(
      manifest({ '/coverImage': './file.svg', '/screenshots': ['./out/secret.svg'] }),
    );
    symlinkSync(join(outside, 'secret.svg'), join(folder, 'file.svg'));
    symlinkSync(outside, join(folder, 'out'));
    symlinkSync(folder, join(folder, 'loop'));

    const { format, files, store } = await loadFolder(folder);
    expect(format.check(files).map(({ message }) => message)).toEqual([
      'file.svg is a link that leads out of the theme’s folder.',
      'out is a link that leads out of the theme’s folder.',
    ]);
    for (const path of ['file.svg', 'out/secret.svg', '../x', join(outside, 'secret.svg')]) {
      await expect(store.read(path)).rejects.toMatchObject({ code: 'file/outside' });
    }
    await expect(addFile(store, 'out/new/a.png', Buffer.from('x'))).rejects.toMatchObject({
      code: 'file/outside',
    });
    expect(readdirSync(outside)).toEqual(['secret.svg']);
  });

  test('may hold any number of packages, but no more than 20,000 files of its own', async () => {
    const folder = themeFolder();
    mkdirSync(join(folder, 'node_modules'));
    for (let index = 0; index < 20_000; index++)
      writeFileSync(join(folder, 'node_modules', String(index)), '');
    expect((await loadTheme(folder)).files.size).toBe(3);
    renameSync(join(folder, 'node_modules'), join(folder, 'own'));
    await expect(loadTheme(folder)).rejects.toThrow('limit of 20,000 files');
  });

  test('with a manifest over 8 MB gets an error that names the limit', async () => {
    const { format, files } = await loadTheme(themeFolder(' '.repeat(8 * 1024 * 1024 + 1)));
    expect(format.check(files)).toMatchObject([
      { code: 'file/unreadable', message: expect.stringContaining('limit of 8 MB') },
    ]);
  });
});

describe('settings', () => {
  const VERSION_1 = {
    version: 1,
    preferences: {
      look: 'light',
      panes: { controls: 20, preview: 50, json: 30 },
      screens: { i99dash: { shown: ['gm'], custom: ['800x480@1'] } },
    },
    recents: [{ path: '/themes/quay', name: 'Quay', format: 'i99dash' }],
    window: { x: 1, y: 2, width: 1200, height: 800, isMaximized: false },
  };

  async function openWith(text) {
    const path = join(scratchFolder(), 'settings.json');
    writeFileSync(path, text);
    const settings = await SettingsFile.open(path);
    const opened = settings.current;
    await settings.update({ recents: [] });
    return { path, opened, notice: settings.notice };
  }

  test('of version 1 open whole', async () => {
    const { path, opened } = await openWith(JSON.stringify(VERSION_1));
    expect(opened).toEqual(VERSION_1);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ ...VERSION_1, recents: [] });
  });

  test('that are damaged are set aside', async () => {
    const { path, notice } = await openWith('{"version": 1, "rec');
    expect(readFileSync(/aside as (.+)\.$/.exec(notice)[1], 'utf8')).toBe('{"version": 1, "rec');
    expect(existsSync(path)).toBe(true);
  });

  test('from a newer release are left alone', async () => {
    const { path, notice } = await openWith('{"version": 2}');
    expect([readFileSync(path, 'utf8'), notice]).toEqual([
      '{"version": 2}',
      expect.stringContaining('newer'),
    ]);
  });
});
