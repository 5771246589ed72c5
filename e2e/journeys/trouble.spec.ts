import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.ts';
import { mockCatalog } from '../support/mock-catalog.ts';
import { expect, test } from '../support/studio.ts';

const alert = (studio, text) => studio.page.getByRole('alert').filter({ hasText: text });

async function publishTo(studio, url) {
  await studio.fromPublishMenu('Publish to another catalog…');
  await studio.dialog.getByLabel('Address').fill(url);
  await studio.dialog.getByLabel('Token').fill('tok3n');
  await studio.press('Enter');
}

test('broken JSON opens, stops a publish, and leads to its line', async ({ launch, theme }) => {
  writeFileSync(theme.file, theme.text().replace('"1.0.0",', '"1.0.0"'));
  const studio = await launch(theme.folder);
  await expect(studio.problems).toContainText('A comma is missing after this.theme.json, line 13');
  await expect(studio.controls).toContainText('The controls wait');
  await studio.button('Publish').click();
  await studio.button('Go to the first error').click();
  await expect(studio.editor).toHaveClass(/focused/);
  await studio.press('End');
  await studio.page.keyboard.type(',');
  await expect(studio.status).toContainText('0 errors');
});

test('in a read-only folder the edits are kept, and go into a copy that is published', async ({
  studio,
  theme,
  home,
}) => {
  test.skip(process.platform === 'win32', 'A folder has no mode on Windows.');
  chmodSync(theme.folder, 0o555);
  await studio.replaceText('1.0.0', '2.0.0');
  await studio.button('Publish').click();
  await expect(studio.page.getByText('its folder is read-only. Your edits are still here.')).toBeVisible();
  await studio.button('Save a copy in the studio’s folder').click();
  await expect(studio.dialog).toContainText('harbour-night 2.0.0');
  expect(theme.json().version).toBe('1.0.0');
  expect(readFileSync(join(home, 'themes/my-theme/theme.json'), 'utf8')).toContain('2.0.0');
});

test('a folder that is no theme is named, and the open theme stays', async ({ studio, scratch }) => {
  const folder = join(scratch, 'photos');
  mkdirSync(folder);
  await studio.choosePath(folder, () => studio.press('Mod+Shift+o'));
  await expect(
    alert(
      studio,
      `${folder} is not a theme: it holds no theme.json, theme_description.json, light.json or cumcord_theme.json.`,
    ),
  ).toBeVisible();
  await expect(studio.heading).toContainText('Harbour Night');
});

test('an unreachable catalog is named, and a stalled upload can be cancelled', async ({ studio }) => {
  const [down, stalled] = [await mockCatalog(), await mockCatalog({ put: () => null })];
  down.close();
  await publishTo(studio, down.url);
  await expect(
    alert(studio, `Cannot reach the catalog at ${down.url}: nothing is listening there.`),
  ).toBeVisible();
  await studio.button('Cancel').click();

  await publishTo(studio, stalled.url);
  await expect(studio.dialog.locator('[aria-current=step]')).toHaveText('Upload');
  await studio.button('Cancel').click();
  await expect(studio.dialog).toContainText('Nothing was published.');
  stalled.close();
  expect(stalled.requests.map(({ step }) => step)).not.toContain('submit');
});

test('leaving with unsaved edits asks', async ({ studio, theme }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  await studio.button('Close Harbour Night').click();
  await studio.button('Cancel').click();
  await expect(studio.heading).toContainText('edited');
  await studio.button('Close Harbour Night').click();
  await studio.dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(studio.page.getByRole('heading', { name: 'Theme Studio' })).toBeVisible();
  expect(theme.json().version).toBe('2.0.0');
});

test('an exported bundle opens again by a drop, as a copy', async ({ studio, scratch, theme, home }) => {
  await studio.choosePath(scratch, () => studio.button('Export').click());
  await expect(studio.page.getByText(/^Exported /)).toBeVisible();
  await studio.button('All themes').click();
  const bytes = readFileSync(join(scratch, 'harbour-night-1.0.0.i99theme'));
  await studio.drop(studio.page.locator('.welcome'), 'a.i99theme', '', bytes);
  await studio.ready();
  const copy = join(home, 'themes/harbour-night');
  expect([readFileSync(join(copy, 'theme.json'), 'utf8'), (await runCli(['check', copy])).code]).toEqual([
    theme.text(),
    0,
  ]);
});
