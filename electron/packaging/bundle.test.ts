import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { archive } from '../../e2e/support/archives.ts';
import { contents, manifest, picture, scratchFolder, SVG, themeFolder } from '../../e2e/support/fixtures.ts';
import { loadTheme } from '../workspace/theme';
import { packToFolder } from './bundle';
import { readTarball, writeTarball } from '../../shared/node/tarball';

const packed = async (path) => packToFolder(await loadTheme(path), scratchFolder());
const entriesOf = async (path) => readTarball(readFileSync((await packed(path)).file), 'bundle');

describe('a bundle', () => {
  test('depends on content alone, not on times or modes', async () => {
    const folder = themeFolder();
    const before = await packed(folder);
    utimesSync(join(folder, 'icon.svg'), 1000, 1000);
    chmodSync(join(folder, 'theme.json'), 0o755);
    expect((await packed(folder)).sha256).toBe(before.sha256);
    expect([...readFileSync(before.file).subarray(4, 10)]).toEqual([0, 0, 0, 0, 2, 255]);
  });

  test('holds the manifest byte for byte, then each named file once, as the system’s tar reads it', async () => {
    const theme = manifest({
      '/note': 'kept',
      '/spec/wallpaper': { cluster: './@cluster.svg', home: './/art/./home.svg' },
      '/screenshots': ['./b.svg', './a.svg', './b.svg'],
      '/coverImage': './icon.svg',
    });
    const folder = themeFolder(theme, {
      'a.svg': SVG,
      'b.svg': SVG,
      '@cluster.svg': SVG,
      'art/home.svg': SVG,
      'unused.svg': SVG,
      'fonts/A.ttf': 'font',
    });
    const { file } = await packed(folder);
    const tar = (...args) => execFileSync('tar', args, { input: readFileSync(file), encoding: 'utf8' });
    expect(tar('-tzf', '-').trim().split(/\r?\n/)).toEqual([
      'theme.json',
      'icon.svg',
      'b.svg',
      'a.svg',
      'art/home.svg',
      '@cluster.svg',
    ]);
    expect(tar('-xzOf', '-', 'theme.json')).toBe(readFileSync(join(folder, 'theme.json'), 'utf8'));
  });

  test('holds a linked picture’s content, not the link', async () => {
    const folder = themeFolder(manifest({ '/screenshots': ['./soft.svg', './hard.svg'] }));
    symlinkSync('icon.svg', join(folder, 'soft.svg'));
    linkSync(join(folder, 'icon.svg'), join(folder, 'hard.svg'));
    const { files, irregular } = await entriesOf(folder);
    expect([files.slice(1).map(({ content }) => content.toString()), irregular]).toEqual([
      [SVG, SVG, SVG],
      [],
    ]);
  });

  test('holds the fonts when they are bundled', async () => {
    const folder = themeFolder(manifest({ '/spec/typography/bundled': true }), {
      'fonts/B.otf': 'b',
      'fonts/A.ttf': 'a',
      'fonts/notes.txt': '',
    });
    expect((await entriesOf(folder)).files.map(({ path }) => path)).toEqual([
      'theme.json',
      'icon.svg',
      'fonts/A.ttf',
      'fonts/B.otf',
    ]);
  });

  test.each(['1/2', 'x/../../y', 'v'.repeat(400)])(
    'stays in its folder with the version %s',
    async (version) => {
      const out = scratchFolder();
      const { file } = await packToFolder(
        await loadTheme(themeFolder(manifest({ '/version': version }))),
        out,
      );
      expect([dirname(file), basename(file)]).toEqual([out, expect.stringMatching(/^quay-.+\.i99theme$/)]);
    },
  );

  test('is not made from a theme whose pictures fail', async () => {
    const wrongSize = themeFolder(manifest({ '/icon': './icon.png' }), { 'icon.png': picture(255, 256) });
    const directory = themeFolder(manifest({ '/icon': './icon.png' }));
    mkdirSync(join(directory, 'icon.png'));
    for (const folder of [wrongSize, directory])
      await expect(packed(folder)).rejects.toMatchObject({ code: 'theme/errors' });
  });

  test('packs again to the same bytes', async () => {
    const first = await packed(
      themeFolder(manifest({ '/coverImage': './صور/غلاف.svg' }), { 'صور/غلاف.svg': SVG }),
    );
    expect((await packed(first.file)).sha256).toBe(first.sha256);
  });
});

test('any names and bytes come back from a tarball', async () => {
  const name = fc.array(
    fc.string({ unit: fc.constantFrom(...'ab @سé😀'), minLength: 1, maxLength: 120, size: 'max' }),
    { minLength: 1, maxLength: 3 },
  );
  const file = fc.record(
    { path: name.map((parts) => parts.join('/')), content: fc.uint8Array().map(Buffer.from) },
    { noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(file, { maxLength: 4 }), async (files) => {
      expect((await readTarball(await writeTarball(files), 'bundle')).files).toEqual(files);
    }),
    { numRuns: 100 },
  );
});

describe('opening an archive', () => {
  async function open(bytes) {
    const path = join(scratchFolder(), 'a.i99theme');
    writeFileSync(path, bytes);
    return loadTheme(path);
  }

  test('looks inside a wrapping folder, past macOS clutter and repeats', async () => {
    const wrapped = [...contents()].map(([path, content]) => [`./My Theme/${path}`, content]);
    const { format, files } = await open(
      await archive([['__MACOSX/._a', 'x'], ...wrapped, ...wrapped, ['My Theme/._icon.svg', 'x']]),
    );
    expect([[...files.keys()], format.check(files)]).toEqual([['theme.json', 'icon.svg'], []]);
  });

  test('never follows a link, and says that it is one', async () => {
    const { format, files } = await open(
      await archive([[...contents()][0], ['icon.svg', { type: 'symlink', linkname: '../secret.svg' }]]),
    );
    expect(format.check(files)).toMatchObject([
      { message: 'icon.svg was packed as a link, without its content.' },
    ]);
  });

  test.each([
    ['a climbing path', () => archive([...contents(), ['../out.txt', 'x']]), /leads out of the theme/],
    [
      'a climbing path with backslashes',
      () => archive([...contents(), ['a\\..\\..\\out.txt', 'x']]),
      /leads out of the theme/,
    ],
    ['an absolute path', () => archive([...contents(), ['/out.txt', 'x']]), /leads out of the theme/],
    ['no manifest', () => archive([['readme.txt', 'x']]), /holds no theme.json/],
    ['a cut-off file', async () => (await archive(contents())).subarray(0, 200), /damaged or cut off/],
    ['a cut-off zip', () => 'PK\x03\x04', /damaged/],
    ['an empty file', () => '', /neither a zip nor/],
  ])('refuses %s', async (_name, make, message) => {
    await expect(open(await make())).rejects.toThrow(message);
  });

  test('refuses to unpack past the limit', async () => {
    const bytes = await archive([['big', Buffer.alloc(3_000_000)]]);
    await expect(readTarball(bytes, 'big.i99theme', 1024 * 1024)).rejects.toThrow(
      'big.i99theme unpacks to more than the limit of 1 MB.',
    );
  });
});
