import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { contents, LAYER, writeTheme } from '../../e2e/support/rlt.ts';
import { loadTheme } from '../workspace/theme';
import { packToFolder } from './bundle';
import { readZip, writeZip } from '../../shared/node/zip';

const pack = async (path) => packToFolder(await loadTheme(path), scratchFolder());
const under = (folder, spell = String) =>
  Object.fromEntries([...contents()].map(([path, bytes]) => [spell(folder + path), bytes]));

function open(entries, damage = () => undefined) {
  const bytes = Buffer.from(zipSync(entries, { level: 0 }));
  damage(bytes);
  const file = join(scratchFolder(), 'theme.zip');
  writeFileSync(file, bytes);
  return loadTheme(file);
}

test('a bundle is one folder named after the id, without clutter, and the same every time', async () => {
  const extras = {
    '.github/x.yml': 'x',
    'sample_data/mine.json': {},
    'images/Thumbs.db': 'x',
    'old.zip': 'x',
    'README.md': 'Hello',
    'vars/v.json': Buffer.from('\uFEFF{"A": "é"} // kept', 'utf16le'),
  };
  const folder = writeTheme(scratchFolder(), undefined, extras);
  const first = await pack(folder);
  utimesSync(join(folder, LAYER), 1, 1);
  const entries = unzipSync(readFileSync(first.file));

  expect(first.file).toMatch(/test\.theme-1\.0\.0\.zip$/);
  expect(Object.keys(entries)).toEqual(
    ['README.md', LAYER, 'layouts/main/layout_description.json', 'theme_description.json', 'vars/v.json'].map(
      (path) => `test.theme/${path}`,
    ),
  );
  expect(Buffer.from(entries['test.theme/vars/v.json']).toString()).toBe('{"A": "é"} // kept');
  expect((await pack(folder)).sha256).toBe(first.sha256);
  expect((await pack(first.file)).sha256).toBe(first.sha256);
});

test('an id cannot name a folder outside the bundle', async () => {
  const folder = writeTheme(scratchFolder(), undefined, {
    'theme_description.json': { ThemeId: '../..', Name: 'n', Author: 'a' },
  });
  expect(Object.keys(unzipSync(readFileSync((await pack(folder)).file)))[0]).toMatch(/^_\._\._\//);
});

test.each([
  ['at the root', under('')],
  [
    'two folders deep beside other files',
    {
      ...under('repo-main/thème/'),
      'repo-main/README.md': new Uint8Array(1),
      '__MACOSX/._x': new Uint8Array(1),
    },
  ],
  ['with backslashes', under('theme/', (path) => path.replaceAll('/', '\\'))],
])('a zip opens with the theme %s', async (_name, entries) => {
  expect([...(await open(entries)).files.keys()]).toEqual([...contents().keys()]);
});

test.each([
  ['leads out of the theme', { ...under(''), '../evil.json': new Uint8Array(1) }, undefined],
  ['holds several themes', { ...under('a/'), ...under('b/') }, undefined],
  ['is damaged', under(''), (bytes) => (bytes[bytes.indexOf('Tester')] ^= 1)],
  [
    'unpacks to more than the limit',
    under(''),
    (bytes) => [20, 24].forEach((at) => bytes.writeUInt32LE(2 ** 31, bytes.indexOf('PK\x01\x02') + at)),
  ],
])('a zip that %s is refused', async (cause, entries, damage) => {
  await expect(open(entries, damage)).rejects.toThrow(cause);
});

test('what is written reads back', async () => {
  const name = fc.stringMatching(/^[a-zé ب]{1,8}\.(png|json)$/);
  await fc.assert(
    fc.asyncProperty(fc.dictionary(name, fc.uint8Array(), { minKeys: 1 }), async (entries) => {
      const files = Object.entries(entries).map(([path, content]) => ({
        path,
        content: Buffer.from(content),
      }));
      expect((await readZip(writeZip(files), 'theme.zip')).files).toEqual(files);
    }),
    { numRuns: 30 },
  );
});
