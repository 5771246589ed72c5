import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

/** Where the home screen has an app's initial on the accent, beside its letter. */
const ACCENT_DISC = [0.637, 0.383];

const snapshot = (canvas) => canvas.evaluate((element) => element.toDataURL());

test('a click leads to its control and its line, and the cursor to where a token paints', async ({
  studio,
}) => {
  const { page, editor } = studio;
  await studio.clickAt(studio.screen(), 0.432, 0.93);
  await expect(page.locator('.preview-notes')).toContainText(
    'This teal is the app’s own. No theme can change it.',
  );
  await studio.clickAt(studio.screen(), ...ACCENT_DISC);
  await expect(studio.selectedControl).toContainText('accent');
  await expect(editor.locator('.active-line-number')).toHaveText('28');

  await studio.selectText('"outline"');
  await expect(studio.selectedControl).toContainText('Small text');
  await expect(page.locator('.highlights .halo')).toHaveCount(4);

  await studio.selectText('coverImage');
  await expect(studio.selectedControl).toContainText('Cover');
  await expect(page.locator('.highlights .halo')).toHaveCount(0);
  await page.locator('.preview-notes').getByRole('button', { name: 'Themes' }).click();
  await expect(page.locator('.highlights .halo')).toHaveCount(4);
});

test('true pixels, zoom, pan and fit', async ({ studio }) => {
  const stage = studio.page.getByRole('group', { name: 'Screens' });
  const width = async () => (await studio.screen().boundingBox()).width;
  const fitted = await width();
  await studio.press('Mod+1');
  await expect.poll(width).toBe(1920);
  await expect(studio.screen()).toHaveAttribute('width', '1920');

  const before = await studio.screen().boundingBox();
  await studio.drag(stage, [0.7, 0.5], [0.4, 0.5]);
  expect((await studio.screen().boundingBox()).x).toBeLessThan(before.x - 100);
  await expect(studio.selectedControl).toHaveCount(0);

  await studio.page.keyboard.down('Control');
  await studio.page.mouse.wheel(0, 240);
  await studio.page.keyboard.up('Control');
  await expect.poll(width).toBeLessThan(1500);
  await studio.press('Mod+0');
  await expect.poll(width).toBe(fitted);
});

test('chosen screens and the look are remembered, and the theme is among the recent ones', async ({
  studio,
  launch,
}) => {
  await studio.button('4 screens').click();
  await studio.dialog.getByLabel('Polestar 2').check();
  await studio.dialog.getByLabel('Custom size').fill('huge');
  await studio.press('Enter');
  await expect(studio.dialog.getByRole('alert')).toContainText('"huge" is not a screen');
  await studio.dialog.getByLabel('Custom size').fill('1600x900@1.25');
  await studio.press('Enter');
  await studio.press('Escape');
  await studio.button('Switch to the light look').click();
  await studio.button('All themes').click();
  await expect(studio.page.getByRole('region', { name: 'Your brands and themes' })).toContainText(
    'Harbour Night',
  );
  await studio.stop();

  const again = await launch();
  await again.page.locator('.library .starter').click();
  await expect(again.screen('Home on Polestar 2')).toBeVisible();
  await expect(again.screen('Home on Custom')).toBeVisible();
  await expect(again.page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('a right-hand driver’s pages are mirrored, in any language', async ({ studio }) => {
  await studio.button('Language: en').click();
  await studio.page.getByRole('menuitemradio', { name: 'Russian' }).click();
  await expect(studio.button('Language: ru')).toBeVisible();
  await studio.controls.getByLabel('Preview for').selectOption('Right-hand drive');
  await studio.clickAt(studio.screen(), 1 - ACCENT_DISC[0], ACCENT_DISC[1]);
  await expect(studio.selectedControl).toContainText('Accent');
  await expect(studio.heading).toContainText('saved');
});

test('glass and moving glows are offered, warned of, played and published', async ({ studio }) => {
  const { controls, problems } = studio;
  await studio.button('Remove Home').click();
  await controls.getByLabel('Glass surfaces').check();
  await controls.getByLabel('Moving glows').check();
  await expect(problems.getByText('SDK 7.1.1 refuses it')).toHaveCount(2);
  const still = await snapshot(studio.screen());
  await studio.button('Play the backdrop').click();
  await expect.poll(() => snapshot(studio.screen())).not.toBe(still);
  await studio.button('Stop the backdrop').click();
  await expect.poll(() => snapshot(studio.screen())).toBe(still);
  await studio.button('Publish').click();
  await expect(studio.dialog.getByRole('heading')).toHaveText('Published');
});

test('a font that the theme bundles is drawn only where today’s app is not', async ({ launch, theme }) => {
  cpSync(
    join(ROOT, 'dist/renderer/fonts/JetBrainsMono_400Regular.ttf'),
    join(theme.folder, 'fonts/Mono.ttf'),
  );
  const studio = await launch(theme.folder);
  await studio.button('More views').click();
  await studio.page.getByRole('menuitem', { name: /^Cluster/ }).click();
  const cluster = studio.screen('Cluster on Cluster');
  await expect(studio.page.locator('figcaption').first()).toContainText('Not in today’s app');
  const before = await snapshot(cluster);
  await studio.controls.getByLabel('Ship the files in fonts/').check();
  await expect.poll(() => snapshot(cluster)).not.toBe(before);
});
