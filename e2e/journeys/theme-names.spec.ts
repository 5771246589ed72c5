import { createCanvas } from '@napi-rs/canvas';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { expect, test } from '../support/studio.ts';

const PICTURE = 'main on Own size';
const LAYER = 'layouts/main/layer1.json';

function writePlatesTheme(folder) {
  const canvas = createCanvas(200, 30);
  Object.assign(canvas.getContext('2d'), { fillStyle: '#00FF00' }).fillRect(0, 0, 200, 30);
  const ItemTemplate = { BlockType: 'image', Source: 'plates/{Item.Team.Name}.png', Width: 200, Height: 30 };
  const ItemStackOptions = { ItemSource: '{Session.Drivers}', ItemTemplate };
  const files = {
    'theme_description.json': { ThemeId: 'test.plates', Name: 'Plates', Author: 'Tester' },
    'layouts/main/layout_description.json': { RenderType: 'RaceResults' },
    [LAYER]: { BlockRoot: { BlockType: 'itemstack', Orientation: 'Vertical', ItemStackOptions } },
    'images/plates/Heron Racing.png': canvas.toBuffer('image/png'),
    'images/plates/Otter Works.png': canvas.toBuffer('image/png'),
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

test('a theme shows its own teams, and what the invented league would need', async ({ launch, scratch }) => {
  const folder = writePlatesTheme(join(scratch, 'plates'));
  const studio = await launch(folder);
  await studio.ready();
  const { page } = studio;
  const green = () => expect.poll(() => studio.pixelsOf('#00FF00', PICTURE));

  await test.step('the plates show, and the preview says why', async () => {
    await expect(page.getByText('The sample has the theme’s own team names.')).toBeVisible();
    await green().toBeGreaterThan(5000);
  });

  await test.step('a plate gets round corners in the design pane', async () => {
    await studio.clickAt(studio.screen(PICTURE), 0.5, 0.55);
    await studio.button('Add corners').click();
    await page.getByLabel('Radius', { exact: true }).and(page.locator('input')).fill('12');
    await studio.button('Each corner by itself').click();
    await page.getByLabel('Radius top left').and(page.locator('input')).fill('0');
    await studio.press('Mod+s');
    await expect
      .poll(() => readFileSync(join(folder, LAYER), 'utf8'))
      .toContain('"BorderRadius": "0,12,12,12"');
  });

  await test.step('one click brings the invented league, whose missing plates are listed', async () => {
    await page.getByRole('group', { name: 'Screens' }).click({ position: { x: 4, y: 200 } });
    await studio.button('Use the invented league').click();
    await green().toBe(0);
    await studio.button('8 pictures not found').press('Enter');
    const list = page.getByRole('dialog', { name: 'Pictures not found' });
    await expect(list).toContainText('images/plates/Blue Moon.png');
    expect(await seriousFindings(page)).toEqual([]);
    await list.getByRole('button').first().click();
    await expect(studio.editor.locator('.selected-line')).toBeVisible();
  });
});
