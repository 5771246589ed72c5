// Home's requests, over the real main process and real folders.
import { cpSync, existsSync, readFileSync, realpathSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { FORMATS } from '../../shared/formats/registry';
import { createStudio } from '../services/studio';
import { findHome, STARTERS } from '../workspace/locations';
import { SettingsFile } from '../workspace/settings-file';
import { loadFolder } from '../workspace/theme';

async function start(home = findHome(scratchFolder())) {
  const host = { takeStartup: () => ({}), isPageOpen: () => false, emit: () => undefined };
  const studio = createStudio(host, home, await SettingsFile.open(home.settings));
  onTestFinished(() => studio.stop());
  const call = async (method, params = {}) => {
    const reply = await studio.request(method, params);
    if (!reply.ok) throw new Error(reply.failure.message);
    return reply.value;
  };
  const read = async (path) => {
    await call('listLibrary');
    return call('readLibraryEntry', { path });
  };
  return { call, read, home };
}

async function identityOf(folder) {
  const { format, files } = await loadFolder(folder);
  expect(format.check(files).filter(({ severity }) => severity === 'error')).toEqual([]);
  return format.identify(files);
}

test.each(FORMATS)('a $label is renamed, and its duplicate has an id of its own', async (entry) => {
  const { call, read } = await start();
  const [starter] = (await entry.load()).starters;
  const { folder: path } = await call('createTheme', { format: entry.id, starter });
  await call('listLibrary');
  await call('renameLibraryEntry', { path, name: 'quay' });
  expect(await read(path)).toMatchObject({ name: 'quay', kind: entry.label, status: 'unpublished' });

  const { folder: copy } = await call('duplicateLibraryEntry', { path, name: 'quay' });
  expect((await identityOf(copy)).id).not.toBe((await identityOf(path)).id);
  expect((await call('listLibrary')).map((each) => each.path)).toEqual([copy, path]);
});

test('a web theme’s duplicate is shown on the layout that its original lies in', async () => {
  const { call } = await start();
  const layout = join(realpathSync(scratchFolder()), 'layouts/plain');
  const path = join(layout, 'themes/northlight');
  cpSync(join(STARTERS, 'lazysite/northlight'), path, { recursive: true });
  writeFileSync(join(layout, 'layout.tt'), '<main>[% content %]</main>');
  await call('openTheme', { path });
  await call('listLibrary');
  expect((await call('duplicateLibraryEntry', { path, name: 'quay' })).shownOn).toEqual([layout]);
});

test('a theme is published until its content changes, whatever its files’ dates say', async () => {
  const { call, read } = await start();
  const { folder, handle } = await call('openTheme', { path: themeFolder() });
  const { id, version } = await call('publish', { theme: handle, catalog: 'local' });
  utimesSync(join(folder, 'theme.json'), 1, 1);
  expect(await read(folder)).toMatchObject({ status: 'published', version });

  await call('renameLibraryEntry', { path: folder, name: 'Лига "A"' });
  expect(await read(folder)).toMatchObject({ name: 'Лига "A"', status: 'changed', version });
  expect(await call('readLibraryNames')).toEqual({ [folder]: 'Лига "A"' });
  expect((await identityOf(folder)).id).toBe(id);
});

test('a tile’s picture is kept across starts, until a file of its theme changes', async () => {
  const { call, read, home } = await start();
  const { folder } = await call('createTheme', { format: 'rlt', starter: 'chequered' });
  const shown = async (reader = read) => (await reader(folder)).themes[0];
  const changes = [
    () => call('renameLibraryEntry', { path: folder, name: 'Quay' }),
    () => writeFileSync(join(folder, 'images/chequer.png'), 'other pixels'),
    () => rmSync(join(folder, 'images/chequer.png')),
  ];
  for (const [index, change] of changes.entries()) {
    const { handle, tile } = await shown();
    expect(tile).toBeUndefined();
    await call('keepTile', { theme: handle, png: Uint8Array.of(index) });
    expect([...(await shown((await start(home)).read)).tile]).toEqual([index]);
    await change();
  }
  const { handle, tile } = await shown();
  expect(tile).toBeUndefined();
  // A picture that was finished after its theme had closed may lack some of its files.
  await call('closeTheme', { theme: handle });
  await expect(call('keepTile', { theme: handle, png: Uint8Array.of(9) })).rejects.toThrow('no longer open');
});

test('the trash keeps a folder whole, and takes neither unsaved edits nor an unlisted folder', async () => {
  const { call, read, home } = await start();
  const [{ folder, handle, files }, unlisted] = [
    await call('openTheme', { path: themeFolder() }),
    themeFolder(),
  ];
  writeFileSync(join(folder, 'invoice.pdf'), 'mine');
  expect((await read(folder)).otherFiles).toBe(1);
  await expect(call('trashLibraryEntry', { path: unlisted })).rejects.toThrow('no longer among your themes');

  const { revision } = files.find(({ path }) => path === 'theme.json');
  const unsaved = [{ path: 'theme.json', revision, content: { text: '{}', encoding: 'utf-8' } }];
  await call('keepDraft', { theme: handle, page: 'page', unsaved });
  await expect(call('trashLibraryEntry', { path: folder })).rejects.toThrow('has unsaved edits');
  await call('keepDraft', { theme: handle, page: 'page', unsaved: [] });

  const place = await call('trashLibraryEntry', { path: folder });
  expect(place.startsWith(home.trash)).toBe(true);
  expect([existsSync(folder), readFileSync(join(place, 'invoice.pdf'), 'utf8')]).toEqual([false, 'mine']);
  expect(await call('listLibrary')).toEqual([]);
});

test('a folder that holds the studio’s own is never thrown away', async () => {
  const folder = themeFolder();
  const { call } = await start(findHome(join(folder, '.studio')));
  await call('openTheme', { path: folder });
  await expect(call('trashLibraryEntry', { path: folder })).rejects.toThrow('more than a theme’s folder');
});

test('a theme whose folder has gone says so, and can be forgotten', async () => {
  const { call, read } = await start();
  const { folder } = await call('openTheme', { path: themeFolder() });
  rmSync(folder, { recursive: true });
  await expect(read(folder)).rejects.toThrow('moved or deleted');
  await call('forgetLibraryEntry', { path: folder });
  expect(await call('listLibrary')).toEqual([]);
});

test('a brand stands for its themes, and its duplicate shares none of them', async () => {
  const { call, read } = await start();
  const accent = { accent: { value: '#E8590C' } };
  const colors = { dark: accent, light: accent };
  const { handle, folder: path } = await call('createBrand', { name: 'Acme', colors, formats: ['lazysite'] });
  const { folder: outside } = await call('openTheme', { path: themeFolder() });
  const { members } = await call('addBrandMember', { brand: handle, path: outside });
  expect(await call('listLibrary')).toMatchObject([{ path, isBrand: true }]);
  await call('renameLibraryEntry', { path, name: 'Apex' });
  expect(await read(path)).toMatchObject({ name: 'Apex', kind: 'Brand of 2 themes' });

  const copy = await call('openBrand', {
    path: (await call('duplicateLibraryEntry', { path, name: 'Two' })).folder,
  });
  expect(copy.members.map(({ folder, failure }) => failure ?? folder.startsWith(copy.folder))).toEqual([
    true,
    true,
  ]);
  const identities = await Promise.all([...members, ...copy.members].map(({ folder }) => identityOf(folder)));
  expect(new Set(identities.map(({ id }) => id)).size).toBe(4);
});
