import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, runCli } from '../../e2e/support/cli.ts';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { shape, stack, text, writeTheme } from '../../e2e/support/rlt.ts';
import { exportedScene } from '../../shared/export/framing';
import { FILE_TYPE_IDS, FRAME_IDS, FRAMES } from '../../shared/export/picture-options';
import { inspectPicture } from '../../shared/theme/picture-info';
import { loadTheme } from '../workspace/theme';
import { renderTheme } from './render';
import { planFor } from './render-plan';
import { ThemePainter } from './theme-painter';

const [RED, BLUE, WHITE, BLACK] = ['ff0000ff', '0000ffff', 'ffffffff', '000000ff'];
const STARTER = join(ROOT, 'resources/starters/rlt/chequered');
const BLUE_BACKGROUND = {
  'images/blue.png': picture(30, 10, 'png', '#0000FF'),
  'layouts/main/layer0.json': { BlockRoot: { BlockType: 'image', Source: 'blue.png' } },
};
/** Red on the left, and nothing on the right. */
const HALF_CLEAR = stack([shape(40, 40)], { Width: 80 });

const league = (root, others?) => loadTheme(writeTheme(join(scratchFolder(), 'theme'), root, others));
const withLayouts = (names) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [`layouts/${name}/layout_description.json`, { RenderType: 'RaceResults' }],
      [`layouts/${name}/layer1.json`, { BlockRoot: text(name) }],
    ]),
  );

async function rendered(theme, options) {
  const { images, failed } = await renderTheme(await theme, scratchFolder(), options);
  expect(failed).toEqual([]);
  const image = await loadImage(images[0].file);
  expect([image.width, image.height]).toEqual([images[0].width, images[0].height]);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const at = (x, y) => Buffer.from(context.getImageData(x, y, 1, 1).data).toString('hex');
  return { ...images[0], name: basename(images[0].file), at };
}

describe('a picture', () => {
  test('is painted at its scale, so that an edge stays sharp', async () => {
    const { name, width, height, at } = await rendered(league(HALF_CLEAR), { scale: 4 });
    expect([name, width, height]).toEqual(['main@4x.png', 320, 160]);
    expect([at(159, 80), at(160, 80)]).toEqual([RED, '00000000']);
  });

  test.each([
    ['png', 'main.png', '00000000'],
    ['webp', 'main.webp', '00000000'],
    ['jpeg', 'main.jpg', WHITE],
  ])('as %s is named %s, and has %s where it is clear', async (type, name, clear) => {
    const image = await rendered(league(HALF_CLEAR), { type });
    expect([image.name, image.at(75, 20)]).toEqual([name, clear]);
    expect(await inspectPicture(readFileSync(image.file))).toMatchObject({ type, cutOff: false });
  });

  test('as JPEG has black behind light text', async () => {
    const root = stack([text('Lap', { TextOptions: { Foreground: '#FFFFFF' } })], { Width: 200 });
    expect((await rendered(league(root), { type: 'jpeg' })).at(195, 2)).toBe(BLACK);
  });

  test.each([
    [{ scale: 8 }, 2000, 2000, 'over the limit of 128 megapixels'],
    [{ scale: 2, type: 'webp' }, 9000, 10, 'over the limit of 16,383 pixels a side for WebP'],
  ])('past a limit fails alone: %j', async (options, width, height, words) => {
    const theme = await league(shape(width, height), withLayouts(['small']));
    const { images, failed } = await renderTheme(theme, scratchFolder(), options);
    expect(images.map(({ view }) => view)).toEqual(['small']);
    expect(failed).toEqual([{ view: 'main', message: expect.stringContaining(words) }]);
  });
});

describe('a frame', () => {
  test.each([
    ['square', 1080],
    ['portrait', 1350],
    ['story', 1920],
  ])('%s is covered by a league graphic’s background layer', async (frame, tall) => {
    const { name, width, height, at } = await rendered(league(shape(400, 100), BLUE_BACKGROUND), { frame });
    expect([name, width, height]).toEqual([`main-${frame}.png`, 1080, tall]);
    expect([at(0, 0), at(1079, tall - 1), at(540, tall / 2)]).toEqual([BLUE, BLUE, RED]);
  });

  test('has what fills the screen in a format with no backdrop of its own', async () => {
    const theme = loadTheme(join(ROOT, 'resources/starters/brookesia/tidepool'));
    const options = { view: 'overview', screens: ['800x480'] };
    const ground = (await rendered(theme, options)).at(0, 0);
    const { name, width, height, at } = await rendered(theme, { ...options, frame: 'story', scale: 0.5 });
    expect([name, width, height]).toEqual(['overview-800x480-story@0.5x.png', 540, 960]);
    expect([at(0, 0), at(270, 959)]).toEqual([ground, ground]);
    expect([WHITE, BLACK]).not.toContain(ground);
  });

  test('holds all of a view of any size, in its proportions', () => {
    const side = fc.integer({ min: 1, max: 8000 });
    fc.assert(
      fc.property(side, side, fc.constantFrom(...FRAME_IDS), (width, height, frame) => {
        const own = { width, height, density: 1, nodes: [], isTransparent: true };
        const preview = { layout: () => own, backdrop: () => [] };
        const { nodes } = exportedScene({ preview }, { view: {}, screen: {} }, { frame });
        const { box } = nodes.find(({ drawing }) => drawing === own);
        expect(Math.min(box.x, box.y)).toBeGreaterThanOrEqual(0);
        expect(box.x + box.width).toBeLessThanOrEqual(FRAMES[frame].width + 1e-6);
        expect(box.y + box.height).toBeLessThanOrEqual(FRAMES[frame].height + 1e-6);
        expect(box.width / width).toBeCloseTo(box.height / height);
      }),
    );
  });
});

describe('what is there already', () => {
  test.each(FILE_TYPE_IDS)('is replaced only where it is an earlier %s render', async (type) => {
    const folder = scratchFolder();
    const render = async (root, run?) => renderTheme(await league(root), folder, { type }, run);
    const [{ file }] = (await render(HALF_CLEAR)).images;
    expect((await render(shape(24, 8))).images).toMatchObject([{ file, width: 24 }]);

    const mine = createCanvas(24, 8).encodeSync(type, type === 'png' ? { software: 'Paint' } : 92);
    writeFileSync(file, mine);
    await expect(render(HALF_CLEAR)).rejects.toMatchObject({ code: 'export/exists' });
    expect(readFileSync(file)).toEqual(mine);
    await render(HALF_CLEAR, { rules: { replace: 'anything' } });
    expect(readFileSync(file)).not.toEqual(mine);
  });

  test('stops the window’s export before its first file', async () => {
    const [theme, folder] = [await league(HALF_CLEAR, withLayouts(['other'])), scratchFolder()];
    writeFileSync(join(folder, 'other.png'), 'mine');
    await expect(renderTheme(theme, folder, {}, { rules: { replace: 'nothing' } })).rejects.toThrow(
      'holds other.png already',
    );
    expect(readdirSync(folder)).toEqual(['other.png']);
  });
});

describe('workers', () => {
  test.each(['png', 'jpeg'])('give the %s of the caller’s thread, fonts and all', async (type) => {
    const theme = await loadTheme(STARTER);
    const options = { type, scale: 0.25, frame: 'square', screens: ['own', '1080p'] };
    const bytesOf = async (run) =>
      (await renderTheme(theme, scratchFolder(), options, run)).images.map(({ view, file }) => [
        view,
        readFileSync(file).toString('base64'),
      ]);
    const alone = await bytesOf({});
    // Another painter of the theme comes and goes meanwhile, as for a publish.
    const design = await theme.format.loadDesign();
    const onProgress = (done) =>
      done === 0 && void ThemePainter.of(theme, design).then((other) => other.dispose());
    expect(alone).toHaveLength(10);
    expect(await bytesOf({ workers: 'always', onProgress })).toEqual(alone);
  });

  test.each([undefined, 'always'])('leave only whole files when cancelled (%s)', async (workers) => {
    const theme = await league(HALF_CLEAR, withLayouts(['a', 'b', 'c', 'd', 'e']));
    const [folder, cancelling, steps] = [scratchFolder(), new AbortController(), []];
    const onProgress = (done, total) => {
      steps.push(`${done}/${total}`);
      if (done === 2) cancelling.abort();
    };
    const { images } = await renderTheme(
      theme,
      folder,
      {},
      { workers, signal: cancelling.signal, onProgress },
    );
    expect(steps).toEqual(['0/6', '1/6', '2/6']);
    expect(readdirSync(folder)).toEqual(images.map(({ file }) => basename(file)).sort());
    expect(images).toHaveLength(2);
  });

  const HUGE = [['a.png', { kind: 'asset', picture: { size: { width: 12_000, height: 10_000 } } }]];
  test.each([
    ['a small job', 5, {}, [], 8, { threads: 1, lanes: 3 }],
    ['a large job', 40, {}, [], 4, { threads: 4, lanes: 1 }],
    ['PNG on two cores', 40, {}, [], 2, { threads: 1, lanes: 3 }],
    ['JPEG on two cores', 40, { type: 'jpeg' }, [], 2, { threads: 2, lanes: 1 }],
    ['one core', 40, {}, [], 1, { threads: 1, lanes: 1 }],
    ['a huge background', 40, {}, HUGE, 8, { threads: 1, lanes: 3 }],
    ['a huge scale', 40, { scale: 8 }, [], 8, { threads: 1, lanes: 1 }],
  ])('are as many as pay, for %s', (_name, pictures, options, files, cores, plan) => {
    expect(
      planFor(pictures, options, new Map(files), 'when quicker', { cores, memory: 8 * 2 ** 30 }),
    ).toEqual(plan);
  });
});

describe('the command', () => {
  test('takes its flags as people type them', async () => {
    const flags = [
      '--type',
      'JPG',
      '--scale',
      '0.1x',
      '--frame',
      '4:5',
      '--view',
      'calendar',
      '--view',
      'Qualifying',
    ];
    const run = await runCli(['render', STARTER, '--out', scratchFolder(), '--json', ...flags]);
    expect(run.json().images.map(({ file, width, height }) => [basename(file), width, height])).toEqual([
      ['qualifying-portrait@0.1x.jpg', 108, 135],
      ['calendar-portrait@0.1x.jpg', 108, 135],
    ]);
    expect(run).toMatchObject({ code: 0, stderr: '' });
  });

  test.each([
    [STARTER, '--scale', '0', 'from 0.1 to 8'],
    [STARTER, '--type', 'gif', 'png, jpeg or webp'],
    [STARTER, '--frame', 'constructor', 'square, portrait or story'],
    [join(ROOT, 'resources/starters/cumcord/afterglow'), '--frame', 'story', 'views are web pages'],
  ])('refuses what it cannot do: %#', async (theme, flag, value, words) => {
    const out = scratchFolder();
    const { code, stderr } = await runCli(['render', theme, '--out', out, flag, value]);
    expect([code, readdirSync(out)]).toEqual([2, []]);
    expect(stderr).toContain(words);
  });
});
