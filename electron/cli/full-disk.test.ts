// Cuts every writer short. Past a limit on a file's size, a write stops part of the way, as on a full disk.
import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { openCatalog, protocolClient, sqliteStorage } from '../../e2e/support/catalogs.ts';
import { ROOT, runCli, serveCli } from '../../e2e/support/cli.ts';
import { treeOf, write } from '../../e2e/support/files.ts';
import { contents, manifest, scratchFolder, SVG, themeFolder } from '../../e2e/support/fixtures.ts';
import { validators } from '../../scripts/vite/validators.ts';

const CAUSE =
  /Cannot (write|save|install|create) .*: the file is larger than the disk or the system allows\./;
/** A copy, since a publish may write the theme's id into it. */
const starter = (format) => {
  const [folder, copy] = [join(ROOT, 'resources/starters', format), join(scratchFolder(), format)];
  cpSync(join(folder, readdirSync(folder)[0]), copy, { recursive: true });
  return copy;
};
/** Text that does not compress. */
const noise = (bytes) => randomBytes(bytes).toString('base64');

/**
 * Runs a writer once freely, makes what it wrote the old state, and then cuts it at the start, middle and end.
 * @param isOneByOne Whether each file stands alone, so that some may be new while others are old.
 */
async function sweep(run, { hasOld = true, isOneByOne = false, prepare = () => undefined } = {}) {
  const whole = scratchFolder();
  prepare(whole);
  expect(await run(whole)).toMatchObject({ code: 0 });
  const fresh = treeOf(whole);
  const files = Object.keys(fresh).filter((path) => fresh[path] !== 'folder');
  const blocks = Math.ceil(Math.max(...files.map((path) => statSync(join(whole, path)).size)) / 512) - 1;

  const cut = async (mostBytes) => {
    const place = scratchFolder();
    if (hasOld) for (const path of files) write(join(place, path), '{ "themes": [] }');
    prepare(place);
    const old = treeOf(place);
    const { code, stderr } = await run(place, mostBytes);
    expect([mostBytes, code > 0, stderr]).toEqual([mostBytes, true, expect.stringMatching(CAUSE)]);
    const left = treeOf(place);
    for (const path of isOneByOne ? files : []) if (left[path] === fresh[path]) old[path] = fresh[path];
    expect(left).toEqual(old);
  };
  await Promise.all([...new Set([0, blocks >> 1, blocks])].map((count) => cut(count * 512)));
}

const home = () => ({ THEME_STUDIO_HOME: scratchFolder() });

describe.skipIf(process.platform === 'win32')('a full disk', () => {
  const to = (format) => (place) => ['publish', starter(format), '--to', place];

  test.each([
    ['pack', (place) => ['pack', starter('rlt'), '--out', place]],
    [
      'pack --remote',
      (place) => ['pack', starter('lazysite'), '--remote', '--out', place],
      { hasOld: false },
    ],
    [
      'render of pictures',
      (place) => [
        'render',
        themeFolder(),
        '--view',
        'home',
        '--screen',
        '320x180',
        '--force',
        '--out',
        place,
      ],
    ],
    [
      'render of pages',
      (place) => ['render', starter('cumcord'), '--force', '--out', place],
      { isOneByOne: true },
    ],
    [
      'convert to tokens',
      (place) => ['convert', themeFolder(), '--to', 'dtcg', '--out', place],
      { hasOld: false },
    ],
    [
      'convert to a theme',
      (place) => ['convert', themeFolder(), '--to', 'cumcord', '--out', join(place, 'new')],
      { hasOld: false },
    ],
    ['schemas', (place) => ['schemas', '--force', '--out', place], { isOneByOne: true }],
    ['new into a new folder', (place) => ['new', 'brookesia', join(place, 'a/b')], { hasOld: false }],
    ['new into an empty folder', (place) => ['new', 'brookesia', place], { hasOld: false }],
    ['an install into a firmware project', to('brookesia')],
    ['an install into a repo', to('cumcord')],
    ['an install into a new repo', (place) => to('cumcord')(join(place, 'repo')), { hasOld: false }],
    ['an install into RLT', to('rlt')],
  ])('during %s is reported, and leaves no cut file and no litter', (_name, args, options) =>
    sweep((place, mostBytes) => runCli(args(place), home(), { mostBytes }), options),
  );

  describe('in the window', () => {
    let program;
    beforeAll(async () => {
      const outDir = mkdtempSync(join(tmpdir(), 'theme-studio-'));
      program = join(outDir, 'writers.mjs');
      await build({
        configFile: false,
        logLevel: 'error',
        plugins: [validators()],
        assetsInclude: ['**/*.wasm'],
        ssr: { noExternal: true, external: ['@napi-rs/canvas'] },
        resolve: { mainFields: ['module', 'main'] },
        build: {
          ssr: join(ROOT, 'e2e/support/window-writers.ts'),
          outDir,
          rolldownOptions: { output: { entryFileNames: 'writers.mjs', chunkFileNames: '[hash].mjs' } },
        },
      });
      return () => rmSync(outDir, { recursive: true });
    }, 60_000);

    test.each(['save', 'copy', 'drafts', 'history', 'settings', 'secrets'])(
      'is reported by the writer "%s", which keeps what it wrote before',
      async (name) => {
        const [older, newer] = [
          themeFolder(),
          themeFolder(manifest({ '/note': noise(8000) }), { 'icon.svg': `${SVG} ` }),
        ];
        const run = (place, source, mostBytes) =>
          runCli([name, place, source], home(), { program, mostBytes });
        const before = scratchFolder();
        cpSync(older, join(before, 'theme'), { recursive: true });
        expect(await run(before, older)).toMatchObject({ code: 0 });
        const prepare = (place) => cpSync(before, place, { recursive: true });
        await sweep((place, mostBytes) => run(place, newer, mostBytes), {
          hasOld: false,
          prepare,
          isOneByOne: name === 'history',
        });
      },
    );
  });

  test('in the catalog is reported, lists nothing, and leaves the published version whole', async () => {
    const storage = await sqliteStorage();
    const token = await (await openCatalog(storage)).accounts.addUser('ana');
    const args = ['catalog', 'serve', '--port', '0', '--data', storage.folder];
    const server = await serveCli(args, {}, { mostBytes: 400 * 512 });
    onTestFinished(() => server.kill());
    const { publish, list, announce, put } = protocolClient(server.url, token);
    expect((await publish(manifest())).status).toBe(200);
    const [rows, stored] = [await list(), treeOf(join(storage.folder, 'bundles'))];

    const large = randomBytes(300_000);
    const refused = { status: 507, error: { message: 'The catalog’s disk is full.' } };
    expect(await put((await announce(large)).data.uploadUrl, large)).toMatchObject(refused);
    // This wallpaper packs small, so the upload fits and the served file does not.
    const next = manifest({ '/version': '1.1.0', '/spec/wallpaper/home': './home.svg' });
    const entries = contents(next, { 'home.svg': SVG + ' '.repeat(210_000) });
    expect(await publish(next, { entries })).toMatchObject(refused);

    expect([await list(), treeOf(join(storage.folder, 'bundles'))]).toMatchObject([rows, stored]);
    expect(storage.blobs()).not.toContain('theme-studio-saving');
    for (const url of [rows[0].bundleUrl, rows[0].icon]) expect((await fetch(url)).status).toBe(200);
  });
});
