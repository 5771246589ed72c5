import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../e2e/support/cli.ts';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { each, shape, stack, use, writeTheme } from '../../e2e/support/rlt.ts';

test('a new theme is clean, renders, packs, opens as a zip and installs', { timeout: 60_000 }, async () => {
  const scratch = scratchFolder();
  const folder = join(scratch, 'night league');
  expect((await runCli(['new', 'rlt', folder, '--json'])).json()).toMatchObject({
    format: 'rlt',
    id: 'my.night_league',
  });
  const { images, failed } = (await runCli(['render', folder, '--out', scratch, '--json'])).json();
  expect(failed).toEqual([]);
  expect(images.map(({ view, width, height }) => `${view} ${width}x${height}`)).toEqual(
    ['race_results', 'qualifying', 'driver_standings', 'team_standings', 'calendar'].map(
      (view) => `${view} 1920x1080`,
    ),
  );

  const { file, sha256 } = (
    await runCli(['pack', folder, '--out', scratch, '--json'], { TZ: 'Asia/Tokyo' })
  ).json();
  expect((await runCli(['check', file, '--json'])).json().themes).toEqual([
    { path: file, format: 'rlt', diagnostics: [] },
  ]);
  const installed = (
    await runCli(['publish', file, '--to', scratch, '--json'], { TZ: 'America/Lima' })
  ).json();
  expect(installed).toMatchObject({
    status: 'installed',
    sha256,
    folder: join(scratch, 'user/themes/my.night_league'),
  });
  expect(readFileSync(join(installed.folder, 'theme_description.json'), 'utf8')).toContain('Night League');
});

test('data, presets, options and sizes are flags', { timeout: 60_000 }, async () => {
  const scratch = scratchFolder();
  const options = {
    Properties: [{ Name: 'Size', Type: 'Integer', DefaultValue: 10 }],
    Presets: [{ Name: 'Big', DefinedProperties: { Size: 30 } }],
  };
  const folder = writeTheme(join(scratch, 'theme'), each('{Session.Drivers}', shape(10, '{Size}')), {
    'globals/public_properties.json': options,
  });
  const own = join(scratch, 'mine.json');
  const render = (...flags) => runCli(['render', folder, '--out', scratch, '--json', ...flags]);
  const sizeWith = async (...flags) =>
    (await render(...flags)).json().images.map(({ width, height }) => `${width}x${height}`);
  writeFileSync(own, '{"Session": {"Drivers": [{}, {}, {}]}}');

  expect(await sizeWith('--data', 'full', '--preset', 'big')).toEqual(['240x30']);
  expect(
    await sizeWith(
      '--data',
      own,
      '--option',
      'Size=15',
      '--screen',
      'own',
      '--screen',
      'phone',
      '--screen',
      '600x600',
    ),
  ).toEqual(['30x15', '1170x585', '600x300']);
  expect((await runCli(['resolve', folder, '--preset', 'Big'])).json()).toEqual({ variables: { Size: 30 } });
  expect((await render('--data', 'huge')).json().error.message).toContain('usual, full or empty');
  expect((await render('--option', 'Size=big')).json().error.message).toContain('not a number');
  writeFileSync(own, '{\n"Session" {}}');
  expect((await render('--data', own)).json().error.message).toContain(`${own}:2:1: A colon is missing`);
});

test('a layout that fails does so alone', async () => {
  const others = {
    'layouts/good/layout_description.json': { RenderType: 'Calendar' },
    'layouts/good/layer.json': { BlockRoot: shape(4, 4) },
  };
  const result = await runCli([
    'render',
    writeTheme(scratchFolder(), use('Nope'), others),
    '--out',
    scratchFolder(),
    '--json',
  ]);
  expect(result.code).toBe(1);
  expect(result.json()).toMatchObject({
    images: [{ view: 'good' }],
    failed: [{ view: 'main', message: expect.stringContaining('"Nope"') }],
  });
});

test('render says whose names it drew, and which pictures it lacked', { timeout: 60_000 }, async () => {
  const plate = { BlockType: 'image', Source: '{Item.Team.Name}.png' };
  const root = stack([each('{Session.Drivers}', plate), { ...plate, Source: 'art/gone' }]);
  const png = await picture(4, 4);
  const folder = writeTheme(scratchFolder(), root, { 'images/Wren.png': png, 'images/Vole.png': png });
  const run = await runCli(['render', folder, '--out', scratchFolder(), '--json']);
  expect(run.json().images).toMatchObject([
    { usualData: 'usual', missingPictures: [{ path: 'images/art/gone.png' }] },
  ]);
  expect(run.stderr).toMatch(/own team names.*--data usual.*images\/art\/gone\.png was not found/s);
});
