import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { picture } from '../support/assets.ts';
import { ROOT } from '../support/cli.ts';
import { SESSION_EXPORT } from '../support/league-data.ts';
import { expect, test } from '../support/studio.ts';

const PICTURE = 'race_results on Own size';
const LOGO_COLOR = '#FE01DC';

test('a league comes in by a drop, is edited in its table, and is saved with the theme', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'my league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const studio = await launch(folder);
  await studio.ready();
  const { page, press, button, dialog } = studio;
  const pane = page.getByRole('region', { name: 'Data' });
  const cell = (name) => pane.getByRole('gridcell', { name, exact: true });
  const table = (name) => pane.getByRole('tab', { name }).click();
  const pixelsOf = (color) => expect.poll(() => studio.pixelsOf(color, PICTURE));
  const paste = (text) =>
    page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);

  await test.step('an export is dropped', async () => {
    await studio.drop(studio.status, 'race.json', 'application/json', JSON.stringify(SESSION_EXPORT));
    await expect(cell('Tomás Quill')).toBeVisible();
    await pixelsOf('#12AB34').toBeGreaterThan(0);
  });

  await test.step('a team is renamed and recoloured by keyboard, and gets a logo', async () => {
    await table('Teams');
    await cell('Heron GP').click();
    await press('ArrowUp');
    await page.keyboard.type('Kestrel');
    await press('Tab');
    await press('ArrowRight');
    await page.keyboard.type('#3412a');
    await expect(pane.getByRole('status')).toContainText('is not a colour');
    await page.keyboard.type('b');
    await pixelsOf('#3412AB').toBeGreaterThan(0);
    await press('Mod+z');
    await pixelsOf('#12AB34').toBeGreaterThan(0);
    await studio.drop(button('Logo, row 1'), 'logo.png', 'image/png', picture(64, 64, 'png', LOGO_COLOR));
    await pixelsOf(LOGO_COLOR).toBeGreaterThan(0);
  });

  await test.step('cells are pasted, and a column that is not understood is assigned', async () => {
    await table('Calendar');
    await pane.getByRole('textbox').click();
    await press('ArrowDown');
    await paste('4\tCinder Hill\tFrance\t21.7.2030\r\n5\t=1+1\r\n');
    await expect(cell('2030-07-21')).toBeVisible();
    await paste('Pos\tDriver\tHaul\n1\tOona Reed\t9,5\n');
    await expect(dialog).toContainText('Not understood: "Haul"');
    await dialog.getByLabel('Column for Haul').selectOption('Points');
    await dialog.getByLabel('Round', { exact: true }).and(page.locator('input')).fill('4');
    await button('Add 1 result').click();
    await expect(cell('9.5')).toBeAttached();
    await expect(dialog).toBeHidden();
    expect(await seriousFindings(page, 'main')).toEqual([]);
  });

  await press('Mod+s');
  await expect(studio.heading).toContainText('saved');
  const { version, tables } = JSON.parse(readFileSync(join(folder, '.theme-studio/league.json'), 'utf8'));
  expect(version).toBe(1);
  expect(tables.results[0]).toMatchObject({ driver: 'Ilse Marrow', team: 'Kestrel' });
  expect(tables.results.at(-1)).toMatchObject({ round: '4', driver: 'Oona Reed', points: '9.5' });
  expect(tables.calendar.map(({ track }) => track)).toEqual(['Lantern Bay', 'Cinder Hill', '=1+1']);
  expect(readdirSync(join(folder, '.theme-studio/league'))).toHaveLength(1);
});
