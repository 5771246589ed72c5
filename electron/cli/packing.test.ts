import { zipSync } from 'fflate';
import { generateKeyPairSync } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { photo, SECRET } from '../../e2e/support/photos.ts';
import { readArchive } from '../packaging/archive-store';
import { createIn } from '../publishing/new-theme';
import { loadStarter } from '../workspace/copy';
import { formatById } from '../../shared/formats/registry';
import { findHome } from '../workspace/locations';

const KEY = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });

async function setUp(format, others = {}) {
  const scratch = scratchFolder();
  const [theme, out] = [join(scratch, 'quay'), join(scratch, 'out')];
  await createIn(theme, await loadStarter(formatById(format)), findHome(join(scratch, 'home')));
  for (const [path, content] of Object.entries(others)) write(join(theme, path), content);
  const text = (args, home = 'home') => runCli(args, { THEME_STUDIO_HOME: join(scratch, home) });
  const runIn = async (home, ...args) => {
    const { code, json } = await text([...args, '--json'], home);
    return { code, ...json() };
  };
  const change = (path, from, to) =>
    write(join(theme, path), readFileSync(join(theme, path), 'utf8').replace(from, to));
  return { scratch, theme, out, text, runIn, change, run: (...args) => runIn('home', ...args) };
}

const unpacked = async (file) => (await readArchive(readFileSync(file), file)).files;

describe('what a bundle takes', () => {
  const strays = (folder) => ({
    ...Object.fromEntries(
      ['members.xlsx', 'logo.psd', 'earlier.zip', 'members.json', 'license_key.txt'].map((name) => [
        folder + name,
        '{}',
      ]),
    ),
    [`${folder}id_ed25519`]: KEY,
    'renders/calendar.png': picture(2, 2),
  });

  test.each([
    ['rlt', 'images/', ['README.md', 'LICENSE', 'fonts/OFL.txt', 'preview.png', 'layouts/calendar/icon.png']],
    ['lazysite', 'assets/', ['README.md', 'LICENSE', 'assets/menu.js', 'assets/logo.png']],
    ['i99dash', 'wallpapers/', []],
    ['brookesia', 'color/', []],
    ['cumcord', '', []],
  ])('of a %s theme is what the target reads, and the rest is listed', async (format, folder, wanted) => {
    const own = Object.fromEntries(
      wanted.map((path) => [path, path.endsWith('png') ? picture(2, 2) : 'text']),
    );
    const { theme, out, run } = await setUp(format, {
      ...own,
      ...strays(folder),
      ...strays(''),
      '.theme-studio/notes.json': '{}',
    });
    const { file, files, leftOut, diagnostics } = await run('pack', theme, '--out', out);
    expect(leftOut.map(({ path }) => path)).toEqual(Object.keys({ ...strays(folder), ...strays('') }).sort());
    expect(files).toEqual(expect.arrayContaining(wanted));
    expect(files).not.toContain('.theme-studio/notes.json');
    expect(await unpacked(file)).toHaveLength(files.length);
    expect(await run('publish', theme, '--dry-run')).toMatchObject({ files, leftOut, diagnostics });
  });

  test('of a web theme includes any file that it names', async () => {
    const { theme, out, run, change } = await setUp('lazysite', {
      'assets/menu.pdf': '',
      'assets/hand.ani': '',
    });
    change('assets/main.css', /$/, 'a { cursor: url(hand.ani) }');
    change('theme.json', '{', '{"files":["assets/menu.pdf"],');
    change('theme.json', /("files"[^]*)"files"/, '$1"others"');
    expect((await run('pack', theme, '--out', out)).leftOut).toEqual([]);
  });

  test.each([
    ['rlt', 'images/shared'],
    ['lazysite', 'assets/shared'],
  ])('of a %s theme is not a linked folder, and it says so', async (format, link) => {
    const { scratch, theme, out, text } = await setUp(format);
    write(join(scratch, 'elsewhere/a.png'), picture(2, 2));
    symlinkSync(join(scratch, 'elsewhere'), join(theme, link), 'junction');
    const { stdout, stderr } = await text(['pack', theme, '--out', out]);
    expect(stdout).toContain(`${link} is a link that leads out of the theme’s folder.`);
    expect(stderr).toMatch(/warning: .*shared is a link .* left out/);
  });

  test('has no position from a photo, and neither has an install or a remote folder', async () => {
    const league = await setUp('rlt', { 'images/track.jpg': photo() });
    const web = await setUp('lazysite', { 'assets/quay.jpg': photo() });
    write(join(league.scratch, 'app/user/settings.json'), '{}');
    const { file } = await league.run('pack', league.theme, '--out', league.out);
    const installed = await league.run('publish', league.theme, '--to', join(league.scratch, 'app'));
    const remote = await web.run('pack', web.theme, '--remote', '--out', web.out);
    const copies = [
      (await unpacked(file)).find(({ path }) => path.endsWith('track.jpg')).content,
      readFileSync(join(installed.folder, 'images/track.jpg')),
      readFileSync(join(remote.folder, 'quay.jpg')),
    ];
    expect(copies).toEqual(Array(3).fill(picture(32, 18, 'jpeg')));
    expect(readFileSync(join(league.theme, 'images/track.jpg')).includes(SECRET)).toBe(true);
  });

  test.each([
    [
      'a key under a licence’s name',
      (theme) => write(join(theme, 'LICENSE'), KEY),
      /LICENSE holds a private key/,
    ],
    [
      'more than can be unpacked',
      (theme) => truncateSync(write(join(theme, 'assets/film.mp4'), ''), 2 ** 30 + 1),
      /could not be opened again.* 1 GB/,
    ],
    [
      'a text that grows past its limit',
      (theme) =>
        write(join(theme, 'assets/big.css'), Buffer.from(`\uFEFF/*${'語'.repeat(3e6)}*/`, 'utf16le')),
      /could not be opened again.*big\.css is 8\.6 MB/,
    ],
  ])('is refused with %s', async (_name, spoil, message) => {
    const { theme, out, run } = await setUp('lazysite');
    spoil(theme);
    expect((await run('pack', theme, '--out', out)).error.message).toMatch(message);
    expect(existsSync(out)).toBe(false);
  });
});

describe('what a command replaces', () => {
  test('is never its input, even by force', async () => {
    const { scratch, theme, out, run } = await setUp('lazysite');
    const sources = Object.fromEntries(
      ['theme.json', 'assets/main.css'].map((path) => [path, readFileSync(join(theme, path))]),
    );
    const inputs = [
      write(join(out, 'quay.zip'), zipSync(sources)),
      write(join(out, 'palette.css'), ':root { --accent: red }'),
    ];
    const remote = join(scratch, 'quay-remote');
    for (const [path, content] of Object.entries(sources)) write(join(remote, path), content);
    const before = inputs.map((path) => readFileSync(path));
    const outcomes = await Promise.all([
      run('pack', inputs[0], '--out', out, '--force'),
      run('convert', inputs[1], '--to', 'css', '--out', out, '--force'),
      run('pack', remote, '--remote', '--out', scratch, '--force'),
    ]);
    expect(outcomes).toMatchObject(Array(3).fill({ code: 2, error: { code: 'export/own-input' } }));
    expect(inputs.map((path) => readFileSync(path))).toEqual(before);
  });

  describe.each([
    ['palette.css', ['convert', '--to', 'css']],
    ['palette.tokens.json', ['convert', '--to', 'dtcg']],
    ['quay-remote/main.css', ['pack', '--remote']],
    ['home.html', ['render', '--view', 'home']],
    ['quay.zip', ['pack']],
  ])('at %s', (path, [command, ...flags]) => {
    test('is its earlier output, also on another machine, and a hand-made file only by force', async () => {
      const { theme, out, run, runIn, change } = await setUp('lazysite');
      const args = [command, theme, ...flags, '--out', out];
      const mine = Buffer.from(zipSync({ 'notes.txt': Buffer.from('mine') }));
      write(join(out, path), mine);
      expect(await run(...args)).toMatchObject({ code: 2, error: { code: 'export/exists' } });
      expect(readFileSync(join(out, path))).toEqual(mine);
      await run(...args, '--force');
      for (const [home, color] of [
        ['home', '#123456'],
        ['other', '#654321'],
      ]) {
        const before = readFileSync(join(out, path));
        change('theme.json', /#[\da-f]{6}/i, color);
        expect((await runIn(home, ...args)).code).toBe(0);
        expect(readFileSync(join(out, path))).not.toEqual(before);
      }
    });
  });

  test('is not an export that was edited since, and then nothing of the folder changes', async () => {
    const { theme, out, run, change } = await setUp('lazysite');
    const { folder } = await run('pack', theme, '--remote', '--out', out);
    appendFileSync(join(folder, 'favicon.svg'), '\n');
    const before = readFileSync(join(folder, 'main.css'));
    change('assets/main.css', /$/, 'a {}');
    expect((await run('pack', theme, '--remote', '--out', out)).error.message).toMatch(
      /favicon\.svg has been edited/,
    );
    expect(readFileSync(join(folder, 'main.css'))).toEqual(before);
  });

  test('is not another program’s picture, and renders never go where a bundle would take them', async () => {
    const { theme, out, run } = await setUp('rlt');
    const render = (folder, ...flags) =>
      run('render', theme, '--view', 'calendar', '--out', folder, ...flags);
    expect((await render(join(theme, 'images/out'))).error.code).toBe('export/own-folder');
    write(join(out, 'calendar.png'), photo());
    expect((await render(out)).error.code).toBe('export/exists');
    write(join(out, 'calendar.png'), picture(2, 2));
    expect((await render(out)).code).toBe(0);
  });

  test('is not a hand-written schema', async () => {
    const { out, run } = await setUp('lazysite');
    const schemas = () => run('schemas', '--format', 'lazysite', '--out', out);
    const [file] = (await schemas()).files;
    write(file, readFileSync(file, 'utf8').replace('"string"', '"number"'));
    expect((await schemas()).code).toBe(0);
    write(file, '{"type":"object"}');
    expect([(await schemas()).error.code, readdirSync(out)]).toEqual(['export/exists', ['lazysite']]);
  });

  test('is known from the log as its first version stored it', async () => {
    const { scratch, theme, out, run } = await setUp('lazysite');
    const convert = () => run('convert', theme, '--to', 'css', '--out', out);
    await convert();
    const [entry] = readdirSync(join(scratch, 'home/exports'));
    write(
      join(scratch, 'home/exports', entry),
      readFileSync(join(import.meta.dirname, '../../e2e/stored/exports/1.json')),
    );
    write(join(out, 'palette.css'), ':root {\n}\n');
    expect((await convert()).code).toBe(0);
  });
});
