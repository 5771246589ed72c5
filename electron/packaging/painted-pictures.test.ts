// Pictures that the studio paints: they follow the theme, travel in bundles, and never replace a designer's own.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rgb } from '../../e2e/support/car-pixels.ts';
import { ROOT } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { picture, scratchFolder, starterFolder } from '../../e2e/support/fixtures.ts';
import { stringsAt } from '../../shared/document/json-value';
import { manifestOf } from '../../shared/formats/i99dash/manifest';
import { i99dash } from '../../shared/formats/i99dash';
import { recipeOf } from '../../shared/pictures/painted';
import { COVER_DESIGNS, PATTERNS, PLAIN_ICON, plainWallpaper } from '../../shared/pictures/recipe';
import { paintInto, paintStorePictures } from '../../shared/pictures/repaint';
import { leavesOf } from '../../shared/scene/scene';
import { withEdits } from '../../shared/theme/edit';
import { differingPaths } from '../../shared/theme/files';
import { loadTheme } from '../workspace/theme';
import { packToFolder } from './bundle';
import { decodePicture } from './decode-picture';
import { repainted } from './repainted';
import { ThemePainter } from './theme-painter';

const design = await i99dash.loadDesign();
const { pictures: rules } = design;
const SIZE = { width: 640, height: 360 };

const edited = (theme, ...changes) => ({
  ...theme,
  files: withEdits(theme.files, [{ file: 'theme.json', changes }]),
});
const set = (pointer, value) => ({ kind: 'set', pointer, value });
const MAGENTA = set('/spec/colors/background', '#C000C0');
const packed = async (theme) => loadTheme((await packToFolder(theme, scratchFolder())).file);
const near = (hex) => rgb(hex).map((channel) => expect.toSatisfy((value) => Math.abs(value - channel) < 24));

function pixelsOf(image) {
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context;
}

async function pixelOf({ store }, path, x, y) {
  const { image } = await decodePicture(await store.read(path), path, SIZE);
  return [
    ...pixelsOf(image)
      .getImageData(image.width * x, image.height * y, 1, 1)
      .data.subarray(0, 3),
  ];
}

/** Paints into the place at a pointer. @param recipeFor Gets the original that `dropped` became. */
async function composed(theme, pointer, recipeFor, dropped) {
  const painter = await ThemePainter.of(theme, design);
  const kept = dropped && (await painter.originalOf(dropped, 'dropped'));
  const files = kept ? new Map(theme.files).set(kept.file.path, kept.file) : theme.files;
  const place = rules.places(files).find(({ source }) => source.pointer === pointer);
  return painter.themeWith(await paintInto(rules, files, place, recipeFor(kept?.original), painter));
}

async function withStorePictures(theme) {
  const painter = await ThemePainter.of(theme, design);
  const { files, kept } = await paintStorePictures(rules, theme.files, painter);
  return { ...painter.themeWith(files), kept };
}

const starter = (id = 'harbour-night') => loadTheme(starterFolder(id));

test.each([...i99dash.starters, i99dash.blankStarter])(
  'the pictures of the starter %s are current',
  async (id) => {
    const theme = await starter(id);
    expect(differingPaths(theme.files, (await repainted(theme)).files)).toEqual([]);
  },
);

test('a bundle gets the wallpaper, icon and cover of the present palette, and can be repainted in turn', async () => {
  const theme = await starter();
  const first = await packed(edited(theme, MAGENTA, set('/spec/colors/surfaceHigh', '#00C0C0')));
  expect([
    await pixelOf(first, 'wallpapers/home.svg', 0, 0),
    await pixelOf(first, 'icon.svg', 0, 0),
    await pixelOf(first, 'cover.jpg', 0.3, 0.02),
  ]).toEqual([near('#C000C0'), near('#00C0C0'), near('#C000C0')]);
  expect(await repainted(first)).toBe(first);
  const second = await packed(edited(first, set('/spec/colors/background', '#F0F000')));
  expect(await pixelOf(second, 'cover.jpg', 0.3, 0.02)).toEqual(near('#F0F000'));
});

test('a picture that another program has changed is the designer’s, and stays', async () => {
  const folder = join(scratchFolder(), 'theme');
  cpSync(starterFolder('harbour-night'), folder, { recursive: true });
  const own = readFileSync(join(folder, 'wallpapers/home.svg'), 'utf8').replace('#070A12', '#008000');
  write(join(folder, 'wallpapers/home.svg'), own);
  const bundle = await packed(edited(await loadTheme(folder), MAGENTA));
  expect(await pixelOf(bundle, 'wallpapers/home.svg', 0, 0)).toEqual(near('#008000'));
  // The cover shows it, under a quarter of the background.
  expect(await pixelOf(bundle, 'cover.jpg', 0.3, 0.02)).toEqual(near('#306030'));
});

test('a store picture that was taken out stays out, and the designer’s own cover stays', async () => {
  const folder = join(scratchFolder(), 'theme');
  cpSync(starterFolder('harbour-night'), folder, { recursive: true });
  write(join(folder, 'cover.jpg'), picture(1280, 720, 'jpeg', '#008000'));
  const made = await withStorePictures(await loadTheme(folder));
  const shots = ({ files }) => stringsAt(manifestOf(files), '/screenshots');
  expect([made.kept, shots(made)]).toEqual([
    ['cover.jpg'],
    ['home', 'mini-apps', 'media', 'settings'].map((view) => `./store/${view}.jpg`),
  ]);

  const fewer = edited(made, MAGENTA, { kind: 'remove', pointer: '/screenshots/1' });
  const reopened = await packed(fewer);
  for (const theme of [await withStorePictures(fewer), reopened, await withStorePictures(reopened)]) {
    expect(shots(theme)).toEqual(['home', 'media', 'settings'].map((view) => `./store/${view}.jpg`));
    expect([
      await pixelOf(theme, 'store/settings.jpg', 0.5, 0.02),
      await pixelOf(theme, 'cover.jpg', 0, 0),
    ]).toEqual([near('#C000C0'), near('#008000')]);
  }
});

test('a composed photo keeps its original and recipe among the notes, which no bundle takes, and its scrim follows the palette', async () => {
  const photo = (original) => ({
    ...plainWallpaper(SIZE),
    dim: 0.5,
    photo: { ...original, x: 0.5, y: 0.5, zoom: 1 },
  });
  const theme = await composed(
    await starter(),
    '/spec/wallpaper/home',
    photo,
    picture(900, 900, 'jpeg', '#FFFFFF'),
  );
  const notes = ({ files }) => [...files.keys()].filter((path) => path.startsWith('.')).sort();
  expect(notes(theme)).toEqual([
    expect.stringMatching(/^\.theme-studio\/originals\/\w+\.jpg$/),
    '.theme-studio/recipes.json',
  ]);
  expect([theme.files.has('wallpapers/home.svg'), recipeOf(theme.files, 'wallpapers/home.jpg').dim]).toEqual([
    false,
    0.5,
  ]);

  const bundle = await packed(edited(theme, MAGENTA));
  expect([notes(bundle), await pixelOf(bundle, 'wallpapers/home.jpg', 0.5, 0.5)]).toEqual([
    [],
    near('#E080E0'),
  ]);
  // Without its original, it is a plain picture.
  expect(
    await pixelOf(
      await packed(edited(bundle, set('/spec/colors/background', '#000000'))),
      'wallpapers/home.jpg',
      0.5,
      0.5,
    ),
  ).toEqual(near('#E080E0'));
  expect(notes(await composed(theme, '/spec/wallpaper/home', () => plainWallpaper(SIZE)))).toEqual([]);
});

test.each(PATTERNS)('the SVG of the pattern %s looks as the preview draws it', async (pattern) => {
  const recipe = { ...plainWallpaper(SIZE), pattern };
  const theme = await composed(await starter(), '/spec/wallpaper/home', () => recipe);
  const painter = await ThemePainter.of(theme, design);
  const live = await painter.pictures.paint(
    rules.layOut(recipe, theme.files, { fontScale: 1, measure: painter.measure }),
    theme.files,
  );
  const { image } = await decodePicture(await theme.store.read('wallpapers/home.svg'), 'home.svg', SIZE);
  const [file, drawn] = [image, live].map(
    (each) => pixelsOf(each).getImageData(0, 0, SIZE.width, SIZE.height).data,
  );
  expect(i99dash.check(theme.files)).toEqual([]);
  // The two round each layer differently, and smooth an edge differently.
  expect(file.filter((value, index) => Math.abs(value - drawn[index]) > 8).length / file.length).toBeLessThan(
    0.005,
  );
});

test('a wide logo is whole in the icon, and every cover keeps it and a long name inside the app’s square', async () => {
  const wide = picture(1000, 100, 'png', '#FF0000');
  const theme = await composed(
    edited(await starter(), set('/name/en', 'The Very Long Name of a Northern Harbour Company')),
    '/icon',
    (logo) => ({ ...PLAIN_ICON, logo, background: 'white' }),
    wide,
  );
  expect((await loadImage(Buffer.from(await theme.store.read('store/icon.png')))).width).toBe(256);
  expect(
    await Promise.all(
      [
        [0.14, 0.5],
        [0.86, 0.5],
        [0.1, 0.5],
        [0.5, 0.4],
      ].map((place) => pixelOf(theme, 'store/icon.png', ...place)),
    ),
  ).toEqual(['#FF0000', '#FF0000', '#FFFFFF', '#FFFFFF'].map(near));

  const { measure } = await ThemePainter.of(theme, design);
  const { logo } = recipeOf(theme.files, 'store/icon.png');
  for (const name of COVER_DESIGNS) {
    const { nodes } = rules.layOut({ kind: 'cover', design: name, logo }, theme.files, {
      fontScale: 1,
      measure,
    });
    const marks = leavesOf(nodes).filter((node) => node.kind === 'text' || node.path === logo.path);
    expect(marks.flatMap(({ text }) => text ?? []).join(' ')).toBe(
      'The Very Long Name of a Northern Harbour Company',
    );
    expect(marks.filter(({ box }) => box.x < 280 || box.x + box.width > 1000)).toEqual([]);
  }
});

test('the pictures that release 0.1 listed are repainted, but not one that has changed since', async () => {
  const bundle = await packed(edited(await loadTheme(join(ROOT, 'e2e/stored/pictures/listed')), MAGENTA));
  expect(manifestOf(bundle.files)).toMatchObject({
    icon: './store/icon.svg',
    screenshots: ['./store/settings.jpg', './store/home.png'],
  });
  expect([
    await pixelOf(bundle, 'store/settings.jpg', 0.5, 0.02),
    await pixelOf(bundle, 'store/home.png', 0, 0),
  ]).toEqual([near('#C000C0'), near('#008000')]);
});

test('version 1 of the marks and the recipes is read', async () => {
  const theme = await loadTheme(join(ROOT, 'e2e/stored/pictures/marked'));
  expect(recipeOf(theme.files, 'wallpapers/home.jpg')).toMatchObject({
    dim: 0.5,
    photo: { width: 32, zoom: 2 },
  });
  expect(await pixelOf(await packed(edited(theme, MAGENTA)), 'wallpapers/home.jpg', 0.5, 0.5)).toEqual(
    near('#E080E0'),
  );
});

test.each([
  ['{"version": 2}', 'is from a newer Theme Studio'],
  ['{\n"version": 1, "recipes": {"a": {"kind": "icon", "fit": 5}}}', '.theme-studio/recipes.json:2:'],
  ['{"version": 1,', '.theme-studio/recipes.json:1:'],
])('the recipes %j stop a pack with a message, and the preview still draws', async (text, message) => {
  const folder = join(scratchFolder(), 'theme');
  cpSync(join(ROOT, 'e2e/stored/pictures/marked'), folder, { recursive: true });
  write(join(folder, '.theme-studio/recipes.json'), text);
  const theme = await loadTheme(folder);
  await expect(packed(theme)).rejects.toThrow(message);
  const { nodes } = design
    .preview(theme.files)
    .layout('home', design.screens[0], { fontScale: 1, measure: () => 1 });
  expect(nodes.find(({ kind }) => kind === 'image')).toMatchObject({
    path: 'wallpapers/home.jpg',
    drawing: undefined,
  });
});
