import { createCanvas, loadImage } from '@napi-rs/canvas';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { constant, entry } from '../../e2e/support/brookesia.ts';
import { runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';

async function setUp() {
  const scratch = scratchFolder();
  const run = async (...args) => {
    const { code, stdout, stderr } = await runCli([...args, '--json'], {
      THEME_STUDIO_HOME: join(scratch, 'home'),
    });
    return { code, stderr, ...JSON.parse(stdout) };
  };
  const theme = join(scratch, 'sea glass');
  await run('new', 'brookesia', theme);
  return { scratch, theme, run };
}

async function pixelOf(file, x, y) {
  const context = createCanvas(1, 1).getContext('2d');
  context.drawImage(await loadImage(readFileSync(file)), -x, -y);
  return [...context.getImageData(0, 0, 1, 1).data];
}

test('a new theme has no problem, resolves by entry and screen, and packs to a zip that opens', async () => {
  const { scratch, theme, run } = await setUp();
  expect((await run('check', theme)).themes).toEqual([{ path: theme, format: 'brookesia', diagnostics: [] }]);
  expect(await run('resolve', theme)).toMatchObject({
    id: 'light',
    styles: { 'app.card': { style: { radius: 20 } } },
  });
  expect(
    await run('resolve', join(theme, 'dark.json'), '--screen', '640x480@2', '--font-scale', '1.5'),
  ).toMatchObject({ id: 'dark', variants: ['small'], styles: { all: { style: { fontSize: 42 } } } });
  expect((await run('resolve', theme, '--entry', 'dusk')).error.message).toContain('Use light or dark');

  const first = await run('pack', theme, '--out', scratch);
  write(join(theme, 'notes.json'), {});
  write(
    join(theme, 'size/small.json'),
    `\uFEFF${readFileSync(join(theme, 'size/small.json'), 'utf8')}// Smaller\n`,
  );
  expect(await run('pack', theme, '--out', scratch)).toMatchObject({
    sha256: first.sha256,
    files: first.files,
    leftOut: [{ path: 'notes.json' }],
    diagnostics: [{ code: 'text/encoding' }, { code: 'json/comment' }],
  });
  expect(first.file).toBe(join(scratch, 'sea-glass.zip'));
  expect((await run('check', first.file)).themes[0]).toMatchObject({ format: 'brookesia', diagnostics: [] });
});

test.each(['theme.json', 'night.json'])('an entry named %s is known by what it holds', async (name) => {
  const { scratch, run } = await setUp();
  const file = write(
    join(scratch, 'lone', name),
    entry({ id: 'night', assets: [constant({ colors: { a: '#010203' } })] }),
  );
  for (const path of [file, dirname(file)])
    expect(await run('resolve', path)).toMatchObject({ code: 0, id: 'night', colors: { a: '#010203' } });
});

test('render draws every board, a round one masked, and in RGB565 on request', async () => {
  const { scratch, theme, run } = await setUp();
  const { images } = await run('render', theme, '--view', 'overview', '--out', scratch);
  expect(images.map(({ width, note }) => `${width} ${note}`)).toEqual([
    '1024 no variant',
    '800 no variant',
    '480 no variant',
    '466 no variant',
    '368 small',
    '360 small',
    '320 small',
    '284 small',
  ]);
  expect(await pixelOf(images[0].file, 2, 2)).toEqual([0xe9, 0xf2, 0xf0, 255]);
  expect((await pixelOf(images[3].file, 2, 2))[3]).toBe(0);
  await run(
    'render',
    theme,
    '--view',
    'overview',
    '--screen',
    '1024x600',
    '--option',
    'rgb565=true',
    '--out',
    scratch,
  );
  expect(await pixelOf(images[0].file, 2, 2)).toEqual([0xef, 0xf3, 0xf7, 255]);
});

test('an app outside the folder is resolved, checked and drawn with its pictures', async () => {
  const { scratch, theme, run } = await setUp();
  write(join(scratch, 'app/logo.png'), picture(8, 8, 'png', '#FF00FF'));
  const image = { type: 'image', id: 'logo', imageProps: { src: '${image.logo}' }, styleRefs: ['app.nope'] };
  const root = write(join(scratch, 'app/root.json'), {
    assets: [
      { type: 'imageSet', images: [{ id: 'logo', src: 'logo.png', width: 8, height: 8 }] },
      { type: 'viewScreen', id: '../up', styleRefs: ['app.page'], children: [image] },
    ],
  });
  expect(
    (await run('resolve', theme, '--entry', 'dark', '--document', root)).finalStyles['/../up'].style.bgColor,
  ).toBe('#0B1618');
  expect((await run('check', theme, '--document', dirname(root))).themes[0].diagnostics).toMatchObject([
    { code: 'style/unknown', file: '../app/root.json' },
  ]);
  const { images } = await run(
    'render',
    theme,
    '--document',
    root,
    '--view',
    '___up',
    '--screen',
    '320x240',
    '--out',
    join(scratch, 'out'),
  );
  expect(await pixelOf(images[0].file, 4, 4)).toEqual([255, 0, 255, 255]);
  expect(await run('resolve', theme, '--document', join(theme, 'dark.json'))).toMatchObject({
    code: 2,
    error: { code: 'usage/document' },
  });
});

test('publish finds a project’s theme folder, keeps what it replaces, and warns of what stock firmware would not load', async () => {
  const { scratch, theme, run } = await setUp();
  const project = dirname(write(join(scratch, 'firmware/CMakeLists.txt'), ''));
  expect((await run('publish', theme, '--to', project)).error.message).toContain('has no folder of themes');

  const folder = join(project, 'components/brookesia_system_super/resource/themes');
  write(join(folder, 'light.json'), entry({ id: 'old' }));
  write(join(folder, 'other.txt'), 'stays');
  expect((await run('publish', theme, '--to', project, '--dry-run')).status).toBe('dry-run');
  expect(existsSync(join(folder, 'dark.json'))).toBe(false);
  const installed = await run('publish', theme, '--to', project);
  expect(installed).toMatchObject({ status: 'installed', folder, stderr: '' });
  expect(readdirSync(folder)).toEqual(['color', 'dark.json', 'light.json', 'other.txt', 'size', 'style']);
  expect(readFileSync(join(installed.replaced[0], 'light.json'), 'utf8')).toContain('"old"');

  renameSync(join(theme, 'dark.json'), join(theme, 'dusk.json'));
  write(
    join(theme, 'light.json'),
    readFileSync(join(theme, 'light.json'), 'utf8').replace('"light"', '"day"'),
  );
  const { warning } = await run('publish', theme, '--to', join(scratch, 'fresh'));
  for (const cause of [
    'not "day"',
    'dusk.json needs firmware of your own',
    'does not start without dark.json',
  ])
    expect(warning).toContain(cause);
});

test('a publish that fails half way puts the folder back', async () => {
  const { scratch, theme, run } = await setUp();
  const folder = join(scratch, 'themes');
  cpSync(theme, folder, { recursive: true });
  write(join(folder, 'dark.json'), 'old');
  chmodSync(write(join(folder, 'style/apps.json'), 'locked'), 0o444);
  expect((await run('publish', theme, '--to', folder)).error.message).toContain('read-only');
  expect(readFileSync(join(folder, 'dark.json'), 'utf8')).toBe('old');
});
