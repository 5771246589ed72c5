import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { clippedControls, seriousFindings } from '../support/accessibility.ts';
import { expect, test } from '../support/studio.ts';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"><circle cx="32" cy="32" r="30" fill="#12B886"/><path d="M18 44 32 16l14 28z" fill="#FFD43B"/></svg>';

test('from a logo and a colour to six published themes, and from a new colour to all six again', async ({
  launch,
  home,
}) => {
  const studio = await launch();
  const { page, dialog } = studio;
  const members = page.locator('.member');
  const color = (within) => within.getByRole('textbox', { name: 'Brand colour', exact: true });
  const folder = join(home, 'brands/kestrel');
  const savedColors = () => JSON.parse(readFileSync(join(folder, 'car-dark/theme.json'), 'utf8')).spec.colors;
  await studio.resize(1280, 720);
  await page.evaluate(() => {
    window.clicks = 0;
    addEventListener('pointerdown', () => window.clicks++, { capture: true });
  });
  const takeClicks = () => page.evaluate(() => [window.clicks, (window.clicks = 0)][0]);
  const publishAll = async () => {
    await studio.button('Publish all').click();
    await expect(dialog.getByRole('heading')).toHaveText('Published 6 themes', { timeout: 60_000 });
    await studio.button('Done').click();
  };

  await studio.button('New brand…').click();
  await expect(dialog.getByLabel('Name')).toBeFocused();
  await page.keyboard.type('Kestrel');
  const choosing = page.waitForEvent('filechooser');
  await studio.button('Choose the logo').click();
  await (await choosing).setFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) });
  await expect(color(dialog)).toHaveValue('#12B886');
  await color(dialog).click();
  await page.keyboard.type('#FF7A1A');
  expect(await seriousFindings(page)).toEqual([]);
  await studio.button('Make the brand').click();
  await expect(members).toHaveCount(6, { timeout: 60_000 });
  await publishAll();
  expect(await takeClicks()).toBeLessThanOrEqual(8);
  await expect(members.locator('.standing')).toHaveText(Array(6).fill(/^Published/));
  expect([await seriousFindings(page), await clippedControls(page)]).toEqual([[], []]);

  await color(page).click();
  await page.keyboard.type('#33CCFF');
  await expect.poll(() => studio.pixelsOf('#33CCFF', 'Kestrel Dark')).toBeGreaterThan(0);
  for (const frame of page.frames().slice(1)) await expect.poll(() => frame.content()).toMatch(/#33CCFF/i);
  expect(savedColors().accent).toBe('#FF7A1A');
  await studio.button('Apply').click();
  await publishAll();
  expect(await takeClicks()).toBeLessThanOrEqual(5);
  expect(savedColors().accent).toBe('#33CCFF');
  await expect(page.locator('.monaco-editor')).toHaveCount(0);

  await test.step('an override is marked in the theme’s tab and on the board, and is reset', async () => {
    const { secondary } = savedColors();
    await members.first().getByRole('button', { name: /^Open/ }).click();
    await studio.controls.getByRole('button', { name: /^Second colour/ }).click();
    await studio.controls.getByLabel('Hex').fill('#AA66EE');
    await expect(studio.controls.getByText(`Overrides the brand’s ${secondary}`)).toBeVisible();
    await studio.controls.getByRole('button', { name: /^Reset Second colour/ }).click();
    await expect(studio.controls.getByLabel('Hex')).toHaveValue(secondary);
    await studio.press('Mod+z');
    await studio.press('Mod+s');
    await expect.poll(() => savedColors().secondary).toBe('#AA66EE');
    await studio.button('Kestrel').click();
    await studio.button('1 override').click();
    await dialog.getByRole('button', { name: /^Reset/ }).click();
    await expect.poll(() => savedColors().secondary).toBe(secondary);
    await expect(studio.button('Add a theme…')).toBeEnabled();
    await studio.press('Mod+z');
    await expect(studio.button('1 override')).toBeVisible();
  });

  await test.step('a moved member is named, fails alone, and goes out once it is back', async () => {
    renameSync(join(folder, 'car-light'), join(home, 'elsewhere'));
    await expect(members.nth(1)).toContainText('Moved or deleted');
    await studio.button('Publish all').click();
    await expect(dialog.getByRole('heading')).toHaveText('Published 1 theme, and 1 failed');
    expect(await seriousFindings(page)).toEqual([]);
    renameSync(join(home, 'elsewhere'), join(folder, 'car-light'));
    await studio.button('Try again').click();
    await expect(dialog.getByRole('heading')).toHaveText('Published 1 theme');
  });
});
