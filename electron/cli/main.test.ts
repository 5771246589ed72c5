import { createCanvas, loadImage } from '@napi-rs/canvas';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli, serveCli } from '../../e2e/support/cli.ts';
import { manifest, picture, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { mockCatalog } from '../../e2e/support/mock-catalog.ts';
import { sha256 } from '../../shared/node/sha256';

const freshHome = () => ({ THEME_STUDIO_HOME: scratchFolder() });

async function serve(args, env) {
  const server = await serveCli(args, env);
  onTestFinished(server.stop);
  return server;
}

test('a new theme checks, packs and publishes with no account, and the catalog serves the same bytes', async () => {
  const [home, folder] = [freshHome(), join(scratchFolder(), 'Été bleu')];
  expect((await runCli(['new', 'i99dash', folder])).code).toBe(0);
  expect((await runCli(['check', folder, '--json'])).json()).toEqual({
    themes: [{ path: folder, format: 'i99dash', diagnostics: [] }],
  });
  const packed = (
    await runCli(['pack', join(folder, 'theme.json'), '--out', scratchFolder(), '--json'])
  ).json();
  expect(packed).toEqual({
    file: expect.stringMatching(/ete-bleu-1\.0\.0\.i99theme$/),
    bytes: readFileSync(packed.file).length,
    files: ['theme.json', 'icon.svg', 'cover.jpg', 'wallpapers/home.svg'],
    leftOut: [],
    diagnostics: [],
    sha256: sha256(readFileSync(packed.file)),
  });

  const published = { id: 'ete-bleu', version: '1.0.0', sha256: packed.sha256 };
  expect((await runCli(['publish', folder, '--dry-run', '--json'], home)).json()).toEqual({
    ...published,
    status: 'dry-run',
    files: packed.files,
    leftOut: [],
    diagnostics: [],
  });
  expect(existsSync(join(home.THEME_STUDIO_HOME, 'catalog'))).toBe(false);
  expect((await runCli(['publish', folder, '--json'], home)).json()).toEqual({
    ...published,
    status: 'auto-approved',
  });
  expect(await runCli(['publish', packed.file], home)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Nothing has changed since, so 1.0.1 would be the same theme.'),
  });

  const server = await serveCli(['catalog', 'serve', '--port', '0'], home);
  const { themes } = await (await fetch(`${server.url}/api/v1/themes`)).json();
  expect(sha256(Buffer.from(await (await fetch(themes[0].bundleUrl)).arrayBuffer()))).toBe(packed.sha256);
  // Windows has no signal that a process can answer.
  expect(await server.stop()).toBe(process.platform === 'win32' ? null : 0);
});

test('--to publishes with the token that add-user gave', async () => {
  const [data, folder] = [scratchFolder(), themeFolder()];
  const { url } = await serve(['catalog', 'serve', '--port', '0', '--data', data]);
  const { user, token } = (await runCli(['catalog', 'add-user', 'ana', '--data', data, '--json'])).json();
  const codeWith = async (THEME_STUDIO_TOKEN) =>
    (await runCli(['publish', folder, '--to', `${url}/`], { THEME_STUDIO_TOKEN })).code;
  expect([user, await codeWith(''), await codeWith('wrong'), await codeWith(token)]).toEqual([
    'ana',
    2,
    1,
    0,
  ]);
  expect((await runCli(['catalog', 'add-user', 'ana', '--data', data])).code).toBe(1);
});

test('publishes that start at once on a fresh home all land', async () => {
  const home = freshHome();
  const results = await Promise.all(
    ['aa', 'bb', 'cc', 'dd'].map((id) => runCli(['publish', themeFolder(manifest({ '/id': id }))], home)),
  );
  expect(results.map(({ stderr }) => stderr)).toEqual(['', '', '', '']);
});

test('check gives each place as file:line:column, and goes on past a path that is no theme', async () => {
  const folder = themeFolder(manifest({ '/spec/colors/accent': 'red' }));
  expect(await runCli(['check', folder])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`${join(folder, 'theme.json')}:20:17: error: "red" is not a colour`),
  });
  const result = await runCli(['check', '--json', scratchFolder(), folder]);
  expect(result.code).toBe(2);
  expect(result.json().themes[1].diagnostics).toEqual([
    {
      severity: 'error',
      code: 'schema/pattern',
      file: 'theme.json',
      line: 20,
      column: 17,
      pointer: '/spec/colors/accent',
      message: expect.any(String),
    },
  ]);
});

test('resolve always prints JSON', async () => {
  expect((await runCli(['resolve', themeFolder(), '--language', 'ar'])).json()).toEqual({
    manifest: manifest({ '/spec/schema': 1 }),
  });
});

describe('render', () => {
  const render = async (folder, ...flags) =>
    (await runCli(['render', folder, '--out', scratchFolder(), '--json', ...flags])).json();
  async function cornerOf({ file }) {
    const context = createCanvas(1, 1).getContext('2d');
    context.drawImage(await loadImage(file), 0, 0);
    return [...context.getImageData(0, 0, 1, 1).data];
  }

  test('writes each view on its screens, at their true size, with alpha read first', async () => {
    const { images, failed } = await render(
      themeFolder(manifest({ '/spec/colors/background': '#80FF0000' })),
    );
    expect([new Set(images.map(({ file }) => file)).size, failed]).toEqual([42, []]);
    expect(
      images.filter(({ view }) => view === 'cluster').map(({ width, height }) => [width, height]),
    ).toEqual([
      [1920, 720],
      [1280, 480],
    ]);
    for (const { file, width, height } of images)
      expect(await loadImage(file)).toMatchObject({ width, height });
    expect(await cornerOf(images.find(({ view }) => view === 'settings'))).toEqual([128, 0, 0, 255]);
  });

  test('draws the wallpaper', async () => {
    const folder = themeFolder(manifest({ '/spec/wallpaper/home': './w.png' }), {
      'w.png': picture(50, 50, 'png', '#00ff00'),
    });
    expect(await cornerOf((await render(folder, '--view', 'home', '--screen', '800x480')).images[0])).toEqual(
      [0, 255, 0, 255],
    );
  });

  test('density, language, font scale, the theme’s font and the driver’s side each change the picture', async () => {
    const plain = themeFolder();
    const withFont = themeFolder(manifest({ '/spec/typography': { family: 'Cairo' } }));
    const hashOf = async (folder, screen, ...flags) =>
      sha256(
        readFileSync((await render(folder, '--view', 'media', '--screen', screen, ...flags)).images[0].file),
      );
    const [usual, denser] = ['1280x720@1', '1280x720@1.25'];
    const hashes = await Promise.all([
      hashOf(plain, usual),
      hashOf(plain, usual),
      hashOf(plain, denser),
      hashOf(plain, usual, '--language', 'ar'),
      hashOf(plain, usual, '--font-scale', '1.3'),
      hashOf(withFont, usual),
      hashOf(plain, usual, '--option', 'drive=right'),
    ]);
    expect(hashes[0]).toBe(hashes[1]);
    expect(new Set(hashes).size).toBe(6);
  });
});

describe('trouble gets one clear message, and with --json one JSON value', () => {
  const out = () => ['--out', scratchFolder()];
  const readOnly = () => {
    const folder = scratchFolder();
    chmodSync(folder, 0o555);
    return folder;
  };
  const closedUrl = async () => {
    const mock = await mockCatalog();
    mock.close();
    return mock.url;
  };

  test.each([
    [
      'broken JSON',
      () => ['pack', themeFolder('{\n  "id": "a"\n  "name": 1\n}'), ...out()],
      1,
      /theme\.json:2:9: error: A comma is missing/,
    ],
    ['broken JSON to draw', () => ['render', themeFolder('{'), ...out()], 1, /closing brace/],
    [
      'a missing picture',
      () => ['publish', themeFolder(manifest({ '/coverImage': './gone.png' }))],
      1,
      /no file gone\.png/,
    ],
    [
      'a missing path',
      () => ['resolve', join(scratchFolder(), 'gone')],
      2,
      /gone: there is no such file or folder/,
    ],
    ['a missing path to open', () => [join(scratchFolder(), 'gone')], 2, /no such file or folder/],
    [
      'a folder that is no theme',
      () => ['serve', scratchFolder()],
      2,
      /is not a theme: it holds no theme\.json/,
    ],
    // A folder has no mode on Windows.
    ...(process.platform === 'win32'
      ? []
      : [
          [
            'a read-only folder',
            () => ['pack', themeFolder(), '--out', readOnly()],
            2,
            /its folder is read-only/,
          ],
          ['a read-only folder to start in', () => ['new', 'i99dash', readOnly()], 2, /read-only/],
        ]),
    ['a folder in use', () => ['new', 'i99dash', themeFolder()], 2, /not empty/],
    [
      'an unreachable catalog',
      async () => ['publish', themeFolder(), '--to', await closedUrl()],
      2,
      /nothing is listening there/,
    ],
    ['an unknown format', () => ['check', themeFolder(), '--format', 'nope'], 2, /no format "nope"/],
    [
      'an unknown view',
      () => ['render', themeFolder(), ...out(), '--view', 'nope'],
      2,
      /no view "nope"\. Use home/,
    ],
    ['a missing flag', () => ['pack', themeFolder()], 2, /--out/],
  ])('%s', async (_name, argsFor, code, message) => {
    const result = await runCli([...(await argsFor()), '--json'], {
      ...freshHome(),
      THEME_STUDIO_TOKEN: 'tok3n',
    });
    expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/\n\s+at /);
    expect(result.json()).toBeTypeOf('object');
  });
});

test.runIf(process.platform === 'linux').each([
  ['There is no display', { DISPLAY: '' }],
  [
    'Electron’s binary is not installed',
    { DISPLAY: ':none', ELECTRON_OVERRIDE_DIST_PATH: '/nowhere', PATH: '' },
  ],
])('%s, so the studio is served to a browser', async (reason, env) => {
  const { url, output } = await serve([], { ...freshHome(), WAYLAND_DISPLAY: '', ...env });
  expect(await (await fetch(url)).text()).toContain('<title>Theme Studio</title>');
  expect(output.stderr).toContain(reason);
});
