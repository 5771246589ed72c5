// The first editor gets its features after it is made, through Monaco's internals. An upgrade that moves them fails here.
import { writeFileSync } from 'node:fs';
import { expect, test } from '../support/studio.ts';

test('the first editor finds, folds, and edits by line and in many places', async ({ studio, theme }) => {
  const { editor, page } = studio;
  await studio.selectText('Radius');
  await studio.press('Mod+Shift+l');
  await page.keyboard.insertText('Curve');
  await studio.press('Escape');
  await studio.selectText('"category"');
  await studio.press('Mod+Shift+k');
  await studio.press('Mod+s');
  await expect
    .poll(() => theme.text().match(/Curve|Radius|"category"/g))
    .toEqual(['Curve', 'Curve', 'Curve']);

  await studio.selectText('"colors"');
  await expect(studio.line('"surfaceHigh"')).toBeVisible();
  await expect(editor.locator('.codicon-folding-expanded').first()).toBeAttached();
  await studio.press(process.platform === 'darwin' ? 'Meta+Alt+[' : 'Control+Shift+[');
  await expect(studio.line('"surfaceHigh"')).toBeHidden();

  await studio.press('Mod+f');
  await editor.getByRole('textbox', { name: 'Find', exact: true }).fill('Curve');
  await expect(editor.locator('.matchesCount')).toHaveText('1 of 3');
  await editor.getByRole('button', { name: /^Next Match/ }).click();
  await expect(editor.locator('.matchesCount')).toHaveText('2 of 3');
});

test('the first editor explains a problem under its file’s name', async ({ launch, theme }) => {
  writeFileSync(theme.file, theme.text().replace('"category"', '"categry"'));
  const studio = await launch(theme.folder);
  await expect(studio.editor.locator('[class*="squiggly"]').first()).toBeAttached();
  await studio.focusEditor();
  await studio.press('Alt+F8');
  await expect(studio.editor.locator('.peekview-title .filename')).toHaveText('theme.json');
});

test('the palette formats the file', async ({ launch, theme }) => {
  writeFileSync(theme.file, theme.text().replace('"category": ', '"category":     '));
  const studio = await launch(theme.folder);
  await expect(studio.line('"category"')).toBeVisible();
  await studio.press('Mod+k');
  await studio.page.keyboard.type('Format the file');
  await studio.press('Enter');
  await expect(studio.heading).toContainText('edited');
  await studio.press('Mod+s');
  await expect.poll(theme.text).toContain('"category": "');
});

test('a swatch in the first editor opens a picker', async ({ studio }) => {
  await studio.editor.locator('.colorpicker-color-decoration').first().click();
  await expect(studio.page.locator('.colorpicker-widget')).toBeVisible();
});
