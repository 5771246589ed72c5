import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { ACCOUNT, mockSite } from '../../e2e/support/lazysite-server.ts';
import { staticHost } from '../../e2e/support/listeners.ts';

async function setUp(format, token = ACCOUNT) {
  const scratch = scratchFolder();
  const run = async (...args) => {
    const { code, stdout } = await runCli([...args, '--json'], {
      THEME_STUDIO_HOME: join(scratch, 'home'),
      THEME_STUDIO_TOKEN: token,
    });
    return { code, ...JSON.parse(stdout) };
  };
  const theme = join(scratch, 'layouts/default/themes/quay');
  await run('new', format, theme);
  const change = (path, from, to) =>
    write(join(theme, path), readFileSync(join(theme, path), 'utf8').replace(from, to));
  return { scratch, theme, run, change };
}

async function started(server) {
  const running = await server;
  onTestFinished(running.close);
  return running;
}

test.each(['lazysite', 'cumcord'])(
  'a new %s theme has no problem, and packs to the same zip twice, which opens',
  async (format) => {
    const { scratch, theme, run } = await setUp(format);
    const { file, sha256 } = await run('pack', theme, '--out', scratch);
    expect((await run('pack', theme, '--out', scratch)).sha256).toBe(sha256);
    expect((await run('check', theme, file)).themes).toMatchObject([
      { format, diagnostics: [] },
      { format, diagnostics: [] },
    ]);
  },
);

test('render writes the layout above the theme as a page that holds its own pictures', async () => {
  const { scratch, theme, run, change } = await setUp('lazysite');
  write(
    join(theme, '../../layout.tt'),
    '<!doctype html>[% theme_css %]<link rel=stylesheet href="[% theme_assets %]/main.css"><h1>[% layout_name %]</h1>',
  );
  write(join(theme, 'assets/dot.png'), picture(1, 1));
  change('assets/main.css', /^/, 'b { background: url(dot.png), url(https://cdn.example/a.png) }');
  const { images } = await run('render', theme, '--out', join(scratch, 'out'));
  expect(images).toMatchObject([
    { view: 'home', notLoaded: ['https://cdn.example/a.png'] },
    { view: 'article' },
  ]);
  expect(readFileSync(images[0].file, 'utf8')).toMatch(
    /^<!doctype html>.*default-src 'none'.*--theme-colours-primary.*data:image\/png.*<h1>default<\/h1>$/s,
  );
});

describe('publishing to a site', () => {
  test('twice under one name, and back to the version before', async () => {
    const [{ theme, run, change }, site] = [await setUp('lazysite'), await started(mockSite())];
    change('theme.json', 'Theme Studio', 'René');
    expect(await run('publish', theme, '--to', site.url)).toMatchObject({
      code: 0,
      status: 'active',
      active: 'quay',
      previous: 'plain',
    });
    change('theme.json', '#B73900', '#123456');
    const { previous, ...second } = await run('publish', theme, '--to', site.url);
    expect(second).toMatchObject({ code: 0, active: 'quay' });
    expect(site.live()['theme.json']).toContain('#123456');
    expect([...site.themes.keys()].filter((name) => name.startsWith('2026'))).toEqual([]);
    expect((await run('activate', previous, '--to', site.url)).code).toBe(0);
    expect(site.live()['theme.json']).toContain('#B73900');
  });

  test.each([
    ['did not accept that name and password', {}, 'ada:wrong'],
    ['uses the layout "noir", and this theme is for "default"', { layout: 'noir' }],
    ['missing layout(s): default', { layouts: [] }],
    ['no usable answer to theme-upload (HTTP 200)', {}, ACCOUNT, { 'theme-upload': '' }],
    [
      'Theme is locked',
      {},
      ACCOUNT,
      { 'theme-activate': { ok: false, locked: 1, error: 'Theme is locked' } },
    ],
    ['could not publish the files', {}, ACCOUNT, { 'theme-activate': { ok: true, assets_mirrored: 0 } }],
    ['does not show it', {}, ACCOUNT, { 'theme-activate': { ok: true, assets_mirrored: 1 } }],
  ])('"%s" leaves the site as it was', async (message, settings, token = ACCOUNT, replies = {}) => {
    const [{ theme, run }, site] = [await setUp('lazysite', token), await started(mockSite(settings))];
    site.interfere = (action) => replies[action];
    expect(await run('publish', theme, '--to', site.url)).toMatchObject({
      code: 1,
      error: { message: expect.stringContaining(message) },
    });
    expect(site.active).toBe('plain');
  });

  test('a connection that drops at any step leaves a whole theme active, and the next publish mends the rest', async () => {
    const [{ theme, run }, site] = [await setUp('lazysite'), await started(mockSite())];
    await run('publish', theme, '--to', site.url);
    const start = site.calls.length;
    await run('publish', theme, '--to', site.url);
    const steps = site.calls.slice(start).flatMap((action, index) => (action === 'csrf-token' ? [] : index));
    for (const step of steps) {
      const at = site.calls.length + step;
      site.interfere = (_, index) => (index === at ? 'drop' : undefined);
      expect((await run('publish', theme, '--to', site.url)).error.message).toContain(
        'the connection was cut',
      );
      expect(site.live()['assets/main.css']).toContain('--theme-colours-primary');
      expect(await run('publish', theme, '--to', site.url)).toMatchObject({ code: 0, active: 'quay' });
    }
  });

  test('a password is not sent over plain HTTP to another machine', async () => {
    const { theme, run } = await setUp('lazysite');
    expect((await run('publish', theme, '--to', 'http://site.invalid', '--dry-run')).error.message).toContain(
      'unencrypted',
    );
  });
});

test('a repo takes a new theme, keeps its others, and is read back and opened from its address', async () => {
  const { scratch, theme, run } = await setUp('cumcord');
  const folder = join(scratch, 'site/themes');
  write(join(folder, 'repo.json'), { meta: { name: 'Ours' }, themes: ['old one.css'], extra: 1 });
  write(join(folder, 'old one.css'), '/**\n * @name Old\n */a{}');
  const [host, empty] = [
    await started(staticHost(join(scratch, 'site'))),
    await started(staticHost(scratch)),
  ];
  const url = `${host.url}/themes`;

  expect(await run('publish', theme, '--to', folder, '--url', `${empty.url}/themes`)).toMatchObject({
    code: 0,
    warning: expect.stringContaining('there is no repo.json'),
  });
  expect(await run('publish', theme, '--to', folder, '--url', url)).toMatchObject({
    status: 'installed',
    importUrl: `${url}/`,
  });
  expect(JSON.parse(readFileSync(join(folder, 'repo.json'), 'utf8'))).toEqual({
    meta: { name: 'Ours' },
    themes: ['old one.css', 'quay/quay.theme.css'],
    extra: 1,
  });
  expect(readFileSync(join(folder, 'quay/cumcord_manifest.json'))).toEqual(
    readFileSync(join(folder, 'quay/cumcord_theme.json')),
  );
  expect((await run('resolve', url)).themes).toMatchObject([
    { url: `${url}/old%20one.css`, name: 'Old' },
    { url: `${url}/quay/quay.theme.css`, name: 'Quay' },
  ]);

  write(join(folder, 'repo.json'), '{ "themes": ');
  expect(await run('publish', theme, '--to', folder)).toMatchObject({
    code: 2,
    error: { message: expect.stringContaining('Fix it first') },
  });
});
