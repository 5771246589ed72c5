import { createCanvas } from '@napi-rs/canvas';
import { imageDimensionsFromData } from 'image-dimensions';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

async function choose(studio, menu, item) {
  await studio.button(menu).click();
  await studio.page.getByRole('menu').getByText(item).click();
}

test('from one hex colour to a published theme with its pictures, in four clicks', async ({
  launch,
  home,
}) => {
  const studio = await launch();
  const { page, dialog } = studio;
  await page.getByLabel('Your brand colour', { exact: true }).click();
  await page.keyboard.type('#ff7a1a');
  await studio.button('Start from a colour').click();
  await expect(dialog.locator('canvas')).toHaveCount(4);
  expect(await seriousFindings(page)).toEqual([]);
  await studio.button('Rich').click();
  await studio.button('Publish').click();
  await expect(dialog.getByRole('heading')).toHaveText('Published');

  const origin = new URL(await dialog.getByText(/1\.0\.0\/bundle\.tar\.gz$/).textContent()).origin;
  const [row] = (await (await fetch(`${origin}/api/v1/themes`)).json()).themes;
  const sizeAt = async (url) =>
    imageDimensionsFromData(new Uint8Array(await (await fetch(url)).arrayBuffer()));
  expect([row.id, row.spec.colors.accent, row.screenshots.length]).toEqual(['my-brand', '#ff7a1a', 4]);
  expect(await Promise.all([row.coverImage, row.screenshots[0]].map(sizeAt))).toMatchObject([
    { width: 1280, height: 720 },
    { width: 1920, height: 1080 },
  ]);
  const folder = join(home, 'themes/my-brand');
  expect((await runCli(['audit', folder])).code).toBe(0);
  await studio.button('Done').click();

  await test.step('the next version has pictures in the new colour, but the designer’s own cover stays', async () => {
    const own = createCanvas(1280, 720).encodeSync('png');
    await studio.tab('Listing');
    await studio.drop(studio.button('Replace Cover'), 'own.png', 'image/png', own);
    await expect(studio.button('Replace Cover')).toContainText('cover.png');
    await studio.button('Remove screenshot 4').click();
    await studio.replaceText('#ff7a1a', '#33ccff');
    await studio.button('Publish').click();
    await studio.button('Publish as 1.0.1').click();
    await expect(dialog).toContainText('my-brand 1.0.1');
    const [next] = (await (await fetch(`${origin}/api/v1/themes`)).json()).themes;
    const bytesAt = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());
    expect(String(await bytesAt(next.icon))).toContain('#33CCFF');
    expect(await bytesAt(next.screenshots[0])).not.toEqual(await bytesAt(row.screenshots[0]));
    expect(next.screenshots).toHaveLength(3);
    expect(await sizeAt(next.coverImage)).toMatchObject({ type: 'png' });
  });
});

test('a finding leads to its spot and a fix; a twin keeps a lock, and an import is one undo step', async ({
  studio,
  theme,
  scratch,
}) => {
  const { page, dialog, problems, controls } = studio;
  const { accent, onSurfaceVariant: muted, background } = theme.json().spec.colors;
  const row = controls.locator('.control', { hasText: 'onSurfaceVariant' });

  await studio.tab('Radio');
  await studio.replaceText(muted, '#404858');
  await problems.getByRole('button', { name: /needs 4.5:1/ }).click();
  await expect(page.getByRole('img', { name: 'The hard-to-read place' })).toBeVisible();
  await expect(row.locator('.ratio')).toHaveClass(/warning/);
  await choose(studio, 'Palette', 'block publishing');
  await studio.button('Publish').click();
  await expect(dialog).toContainText('1 legibility finding');
  await studio.button('Close').click();
  await studio.button('Show a fix…').click();
  await expect(dialog).toContainText('Now: #404858');
  await studio.button('Apply').click();
  await expect(row.locator('.ratio')).toHaveText('4.5');
  await expect(page.getByRole('img', { name: 'The hard-to-read place' })).toHaveCount(0);

  await controls.getByRole('button', { name: /^Accent/ }).click();
  await studio.button('Lock Accent').click();
  await choose(studio, 'Palette', 'twin');
  await expect(studio.line('"brightness"')).toContainText('light');
  await expect(studio.line('"accent"')).toContainText(accent);
  await studio.button('Close Harbour Night Light').click();
  await expect(studio.line('"background"')).toContainText(background);

  await choose(studio, 'Palette', 'Import');
  await studio.drop(
    studio.button('Choose a file of colours'),
    'brand.css',
    'text/css',
    ':root { --bg: #101820; --primary: #f0f; --sky: #8cf }',
  );
  await expect(dialog).toContainText('accent is locked');
  await studio.button('Apply').click();
  await expect(studio.line('"background"')).toContainText('#101820');

  await studio.tab('Settings');
  await choose(studio, 'Vision, compare and export', 'saved version');
  await expect(page.locator('.other-version canvas')).toHaveCount(4);
  await studio.button('Stop comparing').click();
  await choose(studio, 'Vision, compare and export', 'Deuteranopia');
  await expect(studio.screen('Settings on Centre screen')).toHaveCSS('filter', /deuteranopia/);
  await choose(studio, 'Vision, compare and export', 'Export as PNG');
  await dialog.getByLabel('Screen').selectOption('Passenger');
  await studio.choosePath(scratch, () => studio.button('Export…').click());
  await expect(page.getByText('settings-passenger.png')).toBeVisible();
  expect(imageDimensionsFromData(readFileSync(join(scratch, 'settings-passenger.png')))).toMatchObject({
    width: 1920,
    height: 720,
  });
});
