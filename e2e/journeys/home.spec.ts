import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

test('Home shows one’s own themes first, and finds, renames, duplicates and throws them away', async ({
  launch,
  home,
}) => {
  const themes = join(home, 'themes');
  for (const [name, starter] of [
    ['a', 'i99dash/harbour-night'],
    ['b', 'rlt/chequered'],
  ])
    cpSync(join(ROOT, 'resources/starters', starter), join(themes, name), { recursive: true });
  const studio = await launch();
  const { page, button, dialog, press } = studio;
  const library = page.getByRole('region', { name: 'Your brands and themes' });
  const tiles = library.locator('.starter');
  const act = async (name, action) => {
    await button(`Actions for ${name}`).click();
    await page.getByRole('menuitem', { name: action }).click();
  };
  await expect(tiles).toHaveText([/Harbour NightCar theme · Not published/, /Chequered/]);
  await expect(library.locator('canvas')).toHaveCount(2);
  await expect.poll(() => existsSync(join(home, 'tiles')) && readdirSync(join(home, 'tiles')).length).toBe(2);
  expect((await tiles.last().boundingBox()).y).toBe((await tiles.first().boundingBox()).y);
  expect(await seriousFindings(page)).toEqual([]);

  await act('Chequered', 'Rename');
  await dialog.getByLabel('Name').fill('Équipe');
  await press('Enter');
  await expect(tiles.last()).toBeFocused();
  await act('Équipe', 'Duplicate');
  await dialog.getByRole('button', { name: 'Duplicate' }).click();
  await library.getByRole('searchbox').fill('equipe');
  await expect(tiles).toHaveText([/Équipe copy/, /Équipe/]);
  await act('Équipe', 'Move to the trash');
  await button('Move to the trash').click();
  await expect(tiles).toHaveCount(1);
  expect(readdirSync(themes).sort()).toEqual(['a', 'equipe-copy']);

  await test.step('a colour starts a theme of any format', async () => {
    await page.getByLabel('Your brand colour', { exact: true }).fill('#1FA97A');
    await button('Start from a colour').click();
    await dialog.getByLabel('Name').fill('Mint');
    await dialog.getByLabel('Kind of theme').selectOption('lazysite');
    await expect(dialog.locator('iframe').first()).toBeAttached();
    await dialog.locator('.starter').first().click();
    await expect(studio.line('"primary"')).toContainText('#1FA97A');
    await expect.poll(() => readFileSync(join(themes, 'mint/theme.json'), 'utf8')).toContain('#1FA97A');
  });
});
