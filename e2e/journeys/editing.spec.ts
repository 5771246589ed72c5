import { createCanvas } from '@napi-rs/canvas';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/studio.ts';

function photo(width, height, color) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, width, height);
  return canvas.encodeSync('png');
}

async function save(studio) {
  await studio.press('Mod+s');
  await expect(studio.heading).toContainText('saved');
}

test('the design and the listing are edited with no JSON typed', async ({ studio, theme }) => {
  const field = (name) => studio.controls.getByLabel(name, { exact: true });
  await studio.controls.getByRole('button', { name: /^Second colour/ }).click();
  await field('Hex').fill('f00');
  await field('blue').fill('16');
  await field('Opacity in percent').fill('50');
  await expect(field('Hex')).toHaveValue('#80FF0010');
  await studio.controls.getByRole('button', { name: /ringColor/ }).click();
  await field('OKLCH chroma').fill('0');
  await field('OKLCH lightness').fill('100');
  await field('Cards').press('ArrowRight');
  await field('Inputs, as a number').fill('2.5');
  await field('Family').fill('Cairo');
  await studio.controls.getByRole('combobox', { name: 'Brightness' }).selectOption('light');

  await studio.tab('Listing');
  await field('Name in English').fill('Quay');
  await field('Add a language to Name').focus();
  await field('Add a language to Name').selectOption('fr');
  await field('Name in French').fill('Quai');
  await field('Description in Arabic').fill('');
  await field('Id').fill('quay');
  await field('Add a tag').fill('Late Night');
  await studio.press('Enter');
  await studio.button('Remove the tag teal').click();
  await field('Oldest app').fill('3.0');
  await studio.button('di5.1').click();
  await save(studio);

  expect(theme.json()).toMatchObject({
    id: 'quay',
    name: { en: 'Quay', fr: 'Quai' },
    tags: ['night', 'calm', 'late-night'],
    minHostVersion: '3.0',
    requires: { dilink: ['di5.1'] },
    spec: {
      brightness: 'light',
      colors: { secondary: '#80FF0010' },
      shape: { cardRadius: 25, inputRadius: 2.5 },
      typography: { family: 'Cairo' },
      gauge: { skin: 'default', ringColor: '#FFFFFF' },
    },
  });
  expect(Object.keys(theme.json().description)).toEqual(['en']);
  await studio.button('Fits 3 of 6 cars').click();
  await expect(studio.dialog.getByRole('listitem').filter({ hasText: 'Song Plus' })).toContainText(
    'The theme asks for DiLink 5.1.',
  );
});

test('typing in a control is one undo step, and keeps the caret', async ({ studio }) => {
  await studio.tab('Listing');
  const name = studio.controls.getByLabel('Name in English');
  await name.press('Home');
  await name.pressSequentially('Old ');
  await expect(studio.line('"en"')).toContainText('"Old Harbour Night"');
  await studio.press('Mod+z');
  await expect(name).toHaveValue('Harbour Night');
});

test('a control leaves the file’s comments, line ends and encoding alone', async ({ launch, theme }) => {
  const original = `\ufeff${theme.text().replace('"#2EDDB1",', '"#2EDDB1", // brand').replaceAll('\n', '\r\n')}`;
  writeFileSync(theme.file, original, 'utf16le');
  const studio = await launch(theme.file);
  await studio.controls.getByRole('button', { name: /^Accent/ }).click();
  await studio.controls.getByLabel('Hex').fill('#123456');
  await save(studio);
  expect(readFileSync(theme.file, 'utf16le')).toBe(original.replace('2EDDB1', '123456'));

  await studio.button('Save as plain UTF-8').click();
  await studio.button('Remove the comments').click();
  await save(studio);
  expect(theme.json().spec.colors.accent).toBe('#123456');
});

test('dropped pictures are fitted to their slots, shown, and ordered', async ({ studio, theme }) => {
  await studio.drop(studio.button('Replace Home'), 'big.png', 'image/png', photo(4000, 3000, '#AA2200'));
  await studio.button('Cancel').click();
  await studio.drop(studio.button('Replace Home'), 'fit.png', 'image/png', photo(1920, 1080, '#AA2200'));
  await studio.button('Use the file as it is').click();
  await expect.poll(() => studio.pixelsOf('#AA2200')).toBeGreaterThan(5000);
  await expect(studio.button('Replace Home')).toContainText('1920 × 1080');

  await studio.tab('Listing');
  await studio.drop(studio.button('Replace Icon'), 'notes.png', 'image/png', 'not a picture');
  await expect(
    studio.page.getByRole('alert').filter({ hasText: 'notes.png is not a picture' }),
  ).toBeVisible();
  const shots = ['#110000', '#001100'].map((color, index) => ({
    name: `${index}.png`,
    mimeType: 'image/png',
    buffer: photo(800, 450, color),
  }));
  await studio.controls.locator('input[type=file][multiple]').setInputFiles(shots);
  await studio.button('Move screenshot 2 earlier').click();
  await save(studio);
  expect(theme.json().screenshots.map((path) => readFileSync(join(theme.folder, path)))).toEqual([
    shots[1].buffer,
    shots[0].buffer,
  ]);
  await expect(studio.status).toContainText('0 errors');
});

test('the editor completes, explains, fixes and shows alpha first, with a $schema of the file’s own', async ({
  launch,
  theme,
}) => {
  const text = theme
    .text()
    .replace('{', '{\n  "$schema": "./theme.schema.json",')
    .replace('#070A12', '#80FF0000');
  writeFileSync(theme.file, text.replace('"outline"', '"outlin"'));
  const studio = await launch(theme.folder);
  const { page, editor } = studio;
  await studio.ready();
  await studio.selectText('surfaceHigh');
  await expect(editor.locator('.colorpicker-color-decoration').first()).toHaveCSS(
    'background-color',
    'rgba(255, 0, 0, 0.5)',
  );

  await studio.line('"surfaceHigh"').getByText('"surfaceHigh"').hover();
  await expect(page.locator('.monaco-hover').first()).toContainText('Icon buttons');

  await studio.selectText('outlin"');
  await studio.press('Mod+.');
  await expect(page.locator('.action-widget').first()).toContainText('Rename to "outline"');
  await studio.press('Enter');
  await expect(studio.status).toContainText('0 errors');

  await studio.selectText('"category": "dark');
  await studio.press('ArrowRight');
  for (let count = 0; count < 4; count++) await studio.press('Backspace');
  await page.keyboard.type('n');
  await expect(page.locator('.suggest-widget')).toContainText('neon');
  await page.keyboard.type('eo');
  await studio.press('Enter');
  await save(studio);
  expect(theme.json()).toMatchObject({ category: 'neon', spec: { colors: { outline: '#9BA0AC' } } });
});

test('every screen and the text catch up with a drag that is still held', async ({ studio }) => {
  const { page, controls } = studio;
  await controls.getByRole('button', { name: /^Accent/ }).click();
  const hex = controls.getByLabel('Hex', { exact: true });
  const before = await hex.inputValue();
  const { x, y, width, height } = await controls.locator('.color-area').boundingBox();
  await page.mouse.move(x + width * 0.9, y + height * 0.1);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.5, y + height * 0.4, { steps: 20 });

  const held = await hex.inputValue();
  expect(held).not.toBe(before);
  await expect(studio.line('"accent"')).toContainText(held);
  const screens = await page.locator('.stage canvas').all();
  expect(screens).toHaveLength(4);
  for (const screen of screens) {
    const name = await screen.getAttribute('aria-label');
    await expect.poll(() => studio.pixelsOf(held, name)).toBeGreaterThan(0);
    expect(await studio.pixelsOf(before, name)).toBe(0);
  }

  await page.mouse.up();
  await studio.press('Mod+z');
  await expect(hex).toHaveValue(before);
  await expect(studio.line('"accent"')).toContainText(before);
});

test('the editor’s context menu has the studio’s colours', async ({ studio }) => {
  await studio.line('"category"').click({ button: 'right' });
  const menu = studio.page.locator('.monaco-menu-container .monaco-scrollable-element');
  await expect(menu).toHaveCSS('background-color', 'rgb(38, 40, 45)');
  await expect(menu.getByRole('menuitem', { name: 'Copy' })).toHaveCSS('color', 'rgb(185, 188, 196)');
});
