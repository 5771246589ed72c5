import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { manifest, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { encodeText, ENCODINGS } from '../../shared/document/encoding';
import { AssetStore } from './asset-store';
import { settleJournals } from './journal';
import { saveFiles } from './save';
import { loadFolder } from './theme';

/** Stands before each change to a theme's files, and before the journal goes. The changes themselves are real. */
const disk = vi.hoisted(() => {
  const guarded =
    (change) =>
    async (...args) => {
      await disk.before?.();
      return change(...args);
    };
  return { before: undefined, guarded };
});
vi.mock('../../shared/node/write', async (original) => {
  const real = await original();
  return { ...real, stageFile: disk.guarded(real.stageFile) };
});
vi.mock('../../shared/node/rename', async (original) => {
  const { renameWithRetries: rename, removeWithRetries: remove } = await original();
  return {
    renameWithRetries: (from, to) => (from.includes('.step-') ? disk.guarded(rename) : rename)(from, to),
    removeWithRetries: disk.guarded(remove),
  };
});
vi.mock('../../shared/node/temporary', async (original) => {
  const real = await original();
  return { ...real, removeTemporary: disk.guarded(real.removeTemporary) };
});
// A save that never ends would hold this process's signals for good.
vi.mock('../../shared/node/interrupts', () => ({ uninterrupted: (work) => work() }));
beforeEach(() => (disk.before = undefined));

const edit = (theme, path, text) => ({
  path,
  revision: theme.files.get(path)?.revision ?? '',
  content: text === undefined ? undefined : { text, encoding: 'utf-8' },
});
const saveTexts = (theme, unsaved, journals) =>
  saveFiles(theme, unsaved, new AssetStore(scratchFolder()), journals);
const save = (theme, journals = scratchFolder()) =>
  saveTexts(theme, [edit(theme, 'theme.json', '{}')], journals);

describe('one file', () => {
  test.each(ENCODINGS)('a %s file that was only opened changes no byte', async (encoding) => {
    const bytes = encodeText({ text: '{\r\n\t"name": "Café" // note\n}', encoding });
    const theme = await loadFolder(themeFolder(bytes));
    const file = theme.files.get('theme.json');
    await saveTexts(theme, [{ ...file, content: file }], scratchFolder());
    expect(readFileSync(join(theme.store.root, 'theme.json'))).toEqual(Buffer.from(bytes));
  });

  test.skipIf(process.platform === 'win32')(
    'keeps its mode and its link, and leaves nothing behind',
    async () => {
      const [folder, journals] = [themeFolder(), scratchFolder()];
      const real = join(folder, 'real.json');
      renameSync(join(folder, 'theme.json'), real);
      symlinkSync('real.json', join(folder, 'theme.json'));
      chmodSync(real, 0o640);
      await save(await loadFolder(folder), journals);
      expect(lstatSync(join(folder, 'theme.json')).isSymbolicLink()).toBe(true);
      expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777]).toEqual(['{}', 0o640]);
      expect([readdirSync(folder), readdirSync(journals)]).toEqual([
        ['icon.svg', 'real.json', 'theme.json'],
        [],
      ]);
    },
  );

  test('another program’s change is seen by its content, not its date or size', async () => {
    const folder = themeFolder('"mine"');
    const file = join(folder, 'theme.json');
    utimesSync(file, 1000, 1000);
    const theme = await loadFolder(folder);
    writeFileSync(file, '"they"');
    utimesSync(file, 1000, 1000);
    await expect(save(theme)).rejects.toMatchObject({ code: 'file/changed' });
    expect(readFileSync(file, 'utf8')).toBe('"they"');
    writeFileSync(file, '"mine"');
    await expect(save(theme)).resolves.toMatchObject([{ text: '{}' }]);
  });

  test.for([
    ['.', 'its folder is read-only'],
    ['theme.json', 'the file is read-only'],
  ])('says when %s is read-only', async ([name, message], { skip }) => {
    skip(name === '.' && process.platform === 'win32', 'A folder has no mode on Windows.');
    const folder = themeFolder();
    chmodSync(join(folder, name), 0o555);
    onTestFinished(() => chmodSync(folder, 0o755));
    await expect(save(await loadFolder(folder))).rejects.toThrow(message);
    expect(JSON.parse(readFileSync(join(folder, 'theme.json'), 'utf8'))).toEqual(manifest());
  });

  test('is saved although the studio’s own folder cannot be written', async () => {
    const theme = await loadFolder(themeFolder());
    await expect(save(theme, write(join(scratchFolder(), 'a file'), ''))).resolves.toHaveLength(1);
  });
});

describe('several files', () => {
  const OLD = { 'a.json': '"a"', 'b.json': '"b"', 'gone.json': '"gone"', 'theme_description.json': '{}' };
  const NEW = { 'a.json': '"A"', 'b.json': '"B"', 'new.json': '"new"', 'theme_description.json': '{}' };
  const held = (folder) =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

  /** Starts a save whose nth change to the disk is replaced by `fault`. */
  async function saveUntil(nth, fault) {
    const [folder, journals] = [scratchFolder(), scratchFolder()];
    for (const [path, text] of Object.entries(OLD)) write(join(folder, path), text);
    const theme = await loadFolder(folder);
    const unsaved = ['a.json', 'gone.json', 'new.json', 'b.json'].map((path) => edit(theme, path, NEW[path]));
    let calls = 0;
    const outcome = await new Promise((resolve) => {
      disk.before = () => (calls++ === nth ? fault(resolve) : undefined);
      saveTexts(theme, unsaved, journals).then(() => resolve('saved'), resolve);
    });
    disk.before = undefined;
    return { folder, journals, outcome };
  }
  const die = (stop) => new Promise(() => stop('died'));

  test('a death at any step is rolled back or finished at the next start', async () => {
    const endings = [];
    for (let nth = 0; ; nth++) {
      const { folder, journals, outcome } = await saveUntil(nth, die);
      if (outcome === 'saved') break;
      const [notice] = await settleJournals(journals);
      const ending = /rolled back|finished/.exec(notice)[0];
      expect([held(folder), readdirSync(journals)]).toEqual([ending === 'finished' ? NEW : OLD, []]);
      endings.push(ending);
    }
    expect(endings).toEqual([...Array(3).fill('rolled back'), ...Array(5).fill('finished')]);
  });

  test.each([0, 1, 2, 3, 4, 5, 6])(
    'a disk that is full at step %i leaves every file as it was',
    async (nth) => {
      const full = () => Promise.reject(Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' }));
      const { folder, journals, outcome } = await saveUntil(nth, full);
      expect(outcome.message).toMatch(/^Cannot save .*\.json: the disk is full\.$/);
      expect([held(folder), readdirSync(journals)]).toEqual([OLD, []]);
    },
  );

  test('finishing overwrites nothing that has changed since', async () => {
    const { folder, journals } = await saveUntil(4, die);
    writeFileSync(join(folder, 'b.json'), '"theirs"');
    expect(await settleJournals(journals)).toEqual([expect.stringContaining('b.json has changed since')]);
    expect(held(folder)).toEqual({ ...NEW, 'b.json': '"theirs"', 'b.json.unsaved': '"B"' });
  });

  test('a half-made save is no part of the theme', async () => {
    const { folder } = await saveUntil(2, die);
    expect([...(await loadFolder(folder)).files.keys()]).toEqual(Object.keys(OLD));
  });
});

test('a save removes the folders that it empties, and no other', async () => {
  const folder = themeFolder(manifest(), {
    'art/old/a.png': 'a',
    'kept/b.png': 'b',
    'kept/c.png': 'c',
    'mixed/d.png': 'd',
  });
  for (const empty of ['empty', 'mixed/empty']) mkdirSync(join(folder, empty));
  const theme = await loadFolder(folder);
  const deletions = ['art/old/a.png', 'kept/b.png', 'mixed/d.png', 'empty/gone.png'].map((path) =>
    edit(theme, path),
  );
  await saveTexts(theme, deletions, scratchFolder());
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(
    ['empty', 'icon.svg', 'kept', 'kept/c.png', 'mixed', 'mixed/empty', 'theme.json'].map((path) =>
      join(path),
    ),
  );
});
