import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const WOFF2 = readFileSync(join(ROOT, 'node_modules/@fontsource/telex/files/telex-latin-400-normal.woff2'));
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1" fill="#12AB34"/></svg>';

test('a layout starts from a template, takes dropped assets, and is copied, renamed and deleted', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const studio = await launch(folder);
  await studio.ready();
  const { page, button, dialog, press } = studio;
  const row = (name) => page.getByRole('row', { name, exact: true });
  const tile = (view) => page.locator(`.gallery [data-view="${view}"] > button`).first();
  const rename = async (name) => {
    await press('F2');
    await dialog.getByLabel('Name').fill(name);
    await press('Enter');
  };

  await button('Layouts').click();
  await button('New layout…').click();
  await expect(dialog.locator('canvas')).toHaveCount(7);
  await press('ArrowRight');
  await button('Square').click();
  await expect(dialog.getByLabel('Name')).toHaveValue('Podium square');
  expect(await seriousFindings(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Add' }).click();
  await expect(studio.screen('podium_square on Own size')).toBeVisible();

  await row('layer0_bg').click();
  await press('Mod+d');
  await expect(row('layer0_bg_copy')).toHaveAttribute('aria-selected', 'true');
  await rename('Photo');
  await expect(row('layer0_photo')).toHaveAttribute('aria-selected', 'true');
  await button('Delete layer').click();
  await expect(row('layer0_photo')).toHaveCount(0);
  await press('Mod+z');
  await expect(row('layer0_photo')).toBeVisible();

  await studio.drop(studio.status, 'Telex.woff2', '', WOFF2);
  await expect(page.getByText('Telex is now the font of every text that names none.')).toBeVisible();
  await studio.drop(studio.status, 'crest.svg', 'image/svg+xml', SVG);
  await row('Page').click();
  await studio.tab('Assets');
  await expect(row('BarlowCondensed-Medium, unused')).toBeVisible();
  await row('crest.png, unused').focus();
  await press('Enter');
  await expect(row('crest.png')).toBeFocused();
  await expect.poll(() => studio.pixelsOf('#12AB34', 'podium_square on Own size')).toBeGreaterThan(100);
  expect(await seriousFindings(page)).toEqual([]);
  await row('BarlowCondensed-Medium, unused').hover();
  await button('Delete BarlowCondensed-Medium').click();
  await expect(row('BarlowCondensed-Medium, unused')).toHaveCount(0);

  await button('Layouts').click();
  await tile('calendar').focus();
  await press('Mod+d');
  await expect(tile('calendar_copy')).toBeFocused();
  await rename('Season');
  await expect(tile('season')).toBeFocused();
  await button('Actions for calendar').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(tile('calendar')).toHaveCount(0);

  await press('Mod+s');
  await expect(studio.heading).toContainText('saved');
  await expect(studio.status).toContainText('0 errors');
  await expect
    .poll(() => readdirSync(join(folder, 'layouts')).sort())
    .toEqual(['driver_standings', 'podium_square', 'qualifying', 'race_results', 'season', 'team_standings']);
  expect(readdirSync(join(folder, 'fonts'))).toContain('Telex.ttf');
  expect(readFileSync(join(folder, 'layouts/podium_square/layer1_main.json'), 'utf8')).toContain(
    '"crest.png"',
  );
});
