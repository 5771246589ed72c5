import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clippedControls, seriousFindings } from '../support/accessibility.ts';
import { FONT, picture, SVG } from '../support/assets.ts';
import { ROOT } from '../support/cli.ts';
import { treeOf, write } from '../support/files.ts';
import { expect, test } from '../support/studio.ts';

const [RED, GREEN, BLUE] = ['#FF0000', '#00FF00', '#0000FF'];
const png = (color) => picture(64, 36, 'png', color);
const font = readFileSync(FONT);

/** Turns to Files, and adds its parts to the driver. */
async function inFiles(studio) {
  const { page, controls } = studio;
  await studio.tab('Files');
  const row = (name) => controls.getByRole('row', { name, exact: true });
  const listed = (files) => Object.entries(files).map(([name, bytes]) => ({ name, bytes }));
  return {
    ...studio,
    row,
    details: controls.getByRole('region', { name: 'Chosen file' }),
    notice: (text) => expect(page.getByText(text).last()).toBeVisible(),
    dropOn: (name, files) => studio.dropAll(name ? row(name) : page.locator('.files-panel'), listed(files)),
    async choose(path) {
      for (const name of path.split('/')) {
        await row(name).click();
        await studio.press('ArrowRight');
      }
      await row(path.split('/').at(-1)).click();
    },
    async pick(button, files) {
      const chooser = page.waitForEvent('filechooser');
      await studio.button(button).click();
      await (
        await chooser
      ).setFiles(
        listed(files).map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
      );
    },
    async rename(name, folder) {
      await studio.dialog.getByLabel('Name', { exact: true }).fill(name);
      if (folder !== undefined) await studio.dialog.getByLabel('Folder').fill(folder);
      await studio.press('Enter');
    },
    async save() {
      await expect(studio.heading).toContainText('edited');
      await studio.press('Mod+s');
      await expect(studio.heading).toContainText('saved');
    },
    async command(label) {
      await studio.press('Mod+k');
      await page.keyboard.type(label);
      await expect(studio.dialog.getByText(label).first()).toBeVisible();
      await studio.press('Enter');
    },
    /** The colour of a picture that is shown by itself. */
    colorOf: (image) =>
      image.evaluate((element) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.drawImage(element, 0, 0, 1, 1);
        const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
        return `#${channels.map((each) => each.toString(16).padStart(2, '0')).join('')}`.toUpperCase();
      }),
  };
}

const paints = (studio, color, screen) =>
  expect.poll(() => studio.pixelsOf(color, screen)).toBeGreaterThan(100);

function starter(name, scratch) {
  const folder = join(scratch, name);
  cpSync(join(ROOT, 'resources/starters', name), folder, { recursive: true });
  return folder;
}

test('adding, replacing, renaming and deleting are each one undo step, before a save and after', async ({
  studio,
  theme,
}) => {
  const files = await inFiles(studio);
  const original = treeOf(theme.folder);
  const step = async (name, times) => {
    for (let done = 0; done < times; done++) await files.button(name).click();
  };

  await files.pick('Add pictures or fonts…', { 'sky.png': png(BLUE), 'Mono.ttf': font });
  await expect(files.row('sky.png').getByRole('img', { name: 'unsaved' })).toBeVisible();
  await expect(files.details).toContainText('PNG · 64 × 36');

  await files.choose('wallpapers/home.svg');
  await files.dropOn('home.svg', { 'photo.png': png(RED) });
  await paints(files, RED);
  await expect(files.row('home.png')).toBeFocused();
  await files.press('F2');
  await files.rename('dusk', 'art/night');
  await expect(files.row('dusk.png')).toBeFocused();
  await paints(files, RED);
  await expect(files.problems).not.toContainText('has no file');
  await files.details.getByRole('button', { name: /^theme.json, line \d+$/ }).click();
  await expect(files.line('./art/night/dusk.png')).toBeVisible();

  await files.row('cover.jpg').click();
  await files.press('Delete');
  await expect(files.dialog).toContainText(/It is used in theme.json, line \d+/);
  await files.press('Enter');
  await expect(files.problems).toContainText('has no file cover.jpg');
  expect(treeOf(theme.folder)).toEqual(original);

  await step('Undo', 4);
  await expect(files.heading).toContainText('saved');
  await expect(files.button('Undo')).toBeDisabled();
  await step('Redo', 4);
  await files.save();
  const changed = treeOf(theme.folder);
  expect(
    Object.keys(changed)
      .filter((path) => !original[path])
      .sort(),
  ).toEqual([
    'art',
    'art/night',
    'art/night/dusk.png',
    'fonts',
    'fonts/Mono.ttf',
    'pictures',
    'pictures/sky.png',
  ]);
  expect(changed).not.toHaveProperty('wallpapers');
  expect(readFileSync(join(theme.folder, 'art/night/dusk.png'))).toEqual(png(RED));

  await step('Undo', 4);
  await files.save();
  expect(treeOf(theme.folder)).toEqual(original);
  await step('Redo', 4);
  await paints(files, RED);
  await files.save();
  expect(treeOf(theme.folder)).toEqual(changed);
});

test('nothing is replaced unasked, and each refusal names its file and its cause', async ({
  studio,
  theme,
}) => {
  const files = await inFiles(studio);
  await files.dropOn('wallpapers', {
    'page.png': '<html>Not found</html>',
    'half.png': png(RED).subarray(0, 60),
    'notes.txt': 'Notes',
    'HOME.svg': SVG,
    'really-jpeg.png': picture(8, 8, 'jpeg'),
  });
  await expect(files.dialog).toContainText('The theme has wallpapers/home.svg already');
  await files.button('Keep both').click();
  await expect(files.dialog.getByRole('listitem')).toHaveText([
    /^page.png is not a picture or a font/,
    /^half.png is cut off/,
    /^The car cannot use notes.txt/,
  ]);
  expect(await seriousFindings(files.page)).toEqual([]);
  await files.button('Close').click();
  await files.dropOn('HOME-2.svg', { 'Mono.ttf': font });
  await files.notice('Mono.ttf is a font, and cannot replace the picture');

  await files.row('home.svg').click();
  await files.button('Rename…').click();
  for (const [name, cause] of [
    ['home-2.svg', 'only in letter case'],
    ['con.svg', 'Windows'],
    ['../../home.svg', 'leads out'],
    ['home.png', 'must end in .svg'],
  ]) {
    await files.rename(name);
    await expect(files.dialog.getByRole('alert')).toContainText(cause);
  }
  // The references are found when the dialog is confirmed.
  write(theme.file, theme.text().replace('./cover.jpg', './wallpapers/home.svg').replace('1.0.0', '7.0.0'));
  await expect(files.heading).toContainText('7.0.0');
  await files.rename('start.svg');
  await expect(files.row('start.svg')).toBeFocused();
  await files.save();
  expect(theme.json().coverImage).toBe('./wallpapers/start.svg');
  expect(readdirSync(join(theme.folder, 'wallpapers')).sort()).toEqual([
    'HOME-2.svg',
    'really-jpeg.jpg',
    'start.svg',
  ]);

  for (const [look, width, height] of [
    ['light', 1280, 720],
    ['dark', 760, 600],
  ]) {
    await files.command(`${look} look`);
    await files.resize(width, height);
    await expect(files.page.locator('html')).toHaveAttribute('data-look', look);
    await expect.poll(() => clippedControls(files.page)).toEqual([]);
    expect(await seriousFindings(files.page)).toEqual([]);
  }
});

test('an unsaved picture outlives a kill, meets an outside change, and comes back from History', async ({
  launch,
  theme,
  home,
}) => {
  const wallpaper = write(join(theme.folder, 'wallpapers/home.png'), png(RED));
  write(theme.file, theme.text().replace('home.svg', 'home.png'));
  const first = await inFiles(await launch(theme.folder));
  await first.choose('wallpapers/home.png');
  await first.pick('Replace…', { 'green.png': png(GREEN) });
  await paints(first, GREEN);
  const drafts = join(home, 'drafts');
  await expect
    .poll(() => existsSync(drafts) && readdirSync(drafts).some((name) => name.endsWith('.json')))
    .toBe(true);
  await first.kill();

  const files = await inFiles(await launch(theme.folder));
  await paints(files, GREEN);
  expect(readFileSync(wallpaper)).toEqual(png(RED));
  write(wallpaper, png(BLUE));
  await files.button('Compare and choose…').click();
  const samples = files.dialog.getByRole('img', { name: 'wallpapers/home.png' });
  await expect(samples).toHaveCount(2);
  expect([await files.colorOf(samples.first()), await files.colorOf(samples.last())]).toEqual([BLUE, GREEN]);
  await files.button('Load that version').click();
  await paints(files, BLUE);
  await files.button('Undo').click();
  await files.save();
  expect(readFileSync(wallpaper)).toEqual(png(GREEN));
  await files.button('Redo').click();
  await paints(files, BLUE);
  await files.button('Undo').click();

  await files.button('History').click();
  await files.dialog.getByRole('option').last().click();
  await expect(files.dialog).toContainText('wallpapers/home.png changed');
  await files.button('Restore').click();
  await paints(files, RED);
  await files.save();
  expect(readFileSync(wallpaper)).toEqual(png(RED));
});

test('unsaved pictures, the store’s too, go into a copy and leave the saved theme as it was', async ({
  studio,
  theme,
  scratch,
}) => {
  const files = await inFiles(studio);
  const original = treeOf(theme.folder);
  await files.choose('wallpapers/home.svg');
  await files.dropOn('home.svg', { 'red.png': png(RED) });
  await paints(files, RED);
  await files.command('Make the store pictures');
  await files.notice(/Made \d store pictures/);
  expect(treeOf(theme.folder)).toEqual(original);

  const parent = join(scratch, 'copies');
  write(join(parent, 'other.txt'), '');
  await files.choosePath(parent, () => files.press('Mod+Shift+s'));
  await files.notice('Saved a copy in');
  await expect(files.heading).toContainText('saved');
  await paints(files, RED);
  expect(treeOf(theme.folder)).toEqual(original);
  const copy = join(parent, 'my-theme');
  expect(readdirSync(join(copy, 'wallpapers')).sort()).toEqual(['home.png']);
  const { screenshots, coverImage } = JSON.parse(readFileSync(join(copy, 'theme.json'), 'utf8'));
  for (const path of [coverImage, ...screenshots]) expect(existsSync(join(copy, path)), path).toBe(true);
});

test('a league graphic follows its unsaved pictures and fonts', async ({ launch, scratch }) => {
  const folder = starter('rlt/chequered', scratch);
  const files = await inFiles(await launch(folder));
  const painted = () =>
    files.page
      .locator('.stage canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  /** Does the action, and waits until the picture has changed. */
  const repainting = async (action) => {
    const before = await painted();
    await action();
    await expect.poll(async () => (await painted()) !== before).toBe(true);
  };
  await files.choose('images/chequer.png');
  await repainting(() => files.dropOn('chequer.png', { 'red.png': picture(600, 400, 'png', RED) }));
  await files.choose('fonts/BarlowCondensed-SemiBold.ttf');
  await expect(files.details.getByRole('img')).toBeVisible();
  await repainting(() => files.dropOn('BarlowCondensed-SemiBold.ttf', { 'Mono.ttf': font }));
  const replaced = await painted();
  await files.button('Rename…').click();
  await files.rename('Mono');
  await files.notice('to fonts/Mono.ttf, and updated');
  await expect.poll(async () => (await painted()) === replaced).toBe(true);

  await files.controls.getByLabel('Folder for new files').selectOption('Into another folder…');
  await files.dialog.getByLabel('Folder').fill('images/logotypes/teams');
  await files.press('Enter');
  await files.pick('Add pictures or fonts…', { 'Comet.png': png(BLUE) });
  await files.notice('Added images/logotypes/teams/Comet.png');
  await files.save();
  expect(readFileSync(join(folder, 'fonts/Mono.ttf'))).toEqual(font);
});

test('a device’s screen follows its unsaved pictures', async ({ launch, scratch }) => {
  const folder = starter('brookesia/tidepool', scratch);
  const logo = {
    type: 'image',
    id: 'logo',
    imageProps: { src: '${image.logo}' },
    placement: { width: '64dp', height: '36dp' },
  };
  write(join(folder, 'app/root.json'), {
    assets: [
      { type: 'imageSet', images: [{ id: 'logo', src: '../images/logo.png', width: 64, height: 36 }] },
      { type: 'viewScreen', id: 'main', children: [logo] },
    ],
  });
  const files = await inFiles(await launch(folder));
  await files.command('main');
  const screen = await files.page
    .locator('.stage canvas[aria-label*="main"]')
    .first()
    .getAttribute('aria-label');
  await files.dropOn('', { 'logo.png': png(RED), 'raw.bin': Buffer.of(0x19, 0x12, 0, 0) });
  await paints(files, RED, screen);
  await files.dropOn('', { 'logo.png': png(GREEN) });
  await files.button('Replace').click();
  await paints(files, GREEN, screen);
  await files.save();
  expect(readdirSync(join(folder, 'images')).sort()).toEqual(['logo.png', 'raw.bin']);
});

for (const [name, sheet, base] of [
  ['lazysite/northlight', 'assets/main.css', ''],
  ['cumcord/afterglow', 'afterglow.theme.css', 'https://themes.invalid/afterglow/assets/'],
])
  test(`the pages of ${name} follow its unsaved pictures and fonts`, async ({ launch, scratch }) => {
    const folder = starter(name, scratch);
    const css = join(folder, sheet);
    const fontPath = base ? `${base}Mono.ttf` : 'fonts/Mono.ttf';
    const files = await inFiles(await launch(folder));
    const body = files.page.locator('iframe').first().contentFrame().locator('body');
    const shows = (bytes) =>
      expect
        .poll(() => body.evaluate((element) => getComputedStyle(element).backgroundImage))
        .toContain(bytes.toString('base64'));
    await files.dropOn('', { 'sky.png': png(BLUE), 'Mono.ttf': font });
    await files.notice('Added');
    write(
      css,
      `${readFileSync(css, 'utf8')}\n@font-face { font-family: Own; src: url(${fontPath}); }\nbody { background-image: url(${base}sky.png) !important; font-family: Own !important; }\n`,
    );
    await shows(png(BLUE));
    await expect
      .poll(() => body.evaluate(() => [...document.fonts].find(({ family }) => family === 'Own')?.status))
      .toBe('loaded');
    const jpeg = picture(64, 36, 'jpeg', RED);
    await files.dropOn('sky.png', { 'photo.jpeg': jpeg });
    await shows(jpeg);
    await files.save();
    expect(readFileSync(css, 'utf8')).toContain(`url(${base}sky.jpg)`);
  });

test('a font that is dropped on the window is embedded in a chat theme, and refused by a device theme', async ({
  launch,
  scratch,
}) => {
  const [chat, device] = ['cumcord/afterglow', 'brookesia/tidepool'].map((name) => starter(name, scratch));
  const before = Object.keys(treeOf(chat));
  const studio = await launch(chat);
  const { page } = studio;
  const body = page.locator('iframe').first().contentFrame().locator('body');
  await expect(body).toHaveCSS('font-family', /^system-ui/);
  await studio.drop(studio.status, 'Own Mono.ttf', '', font);
  await expect(page.getByText('now holds Own Mono.ttf')).toBeVisible();
  await expect(body).toHaveCSS('font-family', /^"Own Mono", system-ui/);
  await expect.poll(() => body.evaluate(() => [...document.fonts][0]?.status)).toBe('loaded');
  await studio.press('Mod+s');
  await expect
    .poll(() => readFileSync(join(chat, 'afterglow.theme.css'), 'utf8').includes(font.toString('base64')))
    .toBe(true);
  expect(Object.keys(treeOf(chat))).toEqual(before);

  await studio.choosePath(device, () => studio.press('Mod+o'));
  await expect(studio.status).toContainText('Device theme');
  await studio.drop(studio.status, 'Own Mono.ttf', '', font);
  await expect(page.getByText('Own Mono.ttf was not added. A device theme holds no font')).toBeVisible();
  await expect(studio.button('Undo')).toBeDisabled();
});
