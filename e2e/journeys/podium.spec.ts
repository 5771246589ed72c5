import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FONT, picture } from '../support/assets.ts';
import { canvasOf } from '../support/canvas.ts';
import { ROOT, runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const PICTURE = 'podium on Own size';
const LOGO_COLOR = '#12AB34';

test('a podium is built from a blank layout with the JSON hidden', async ({ launch, scratch }) => {
  const folder = join(scratch, 'my league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const studio = await launch(folder);
  await studio.ready();
  const { page, press, button, dialog } = studio;
  const canvas = canvasOf(studio, folder, 1920);
  const properties = page.getByRole('region', { name: 'Properties' });
  const set = async (name, value) => {
    await properties.getByLabel(name, { exact: true }).and(page.locator('input')).fill(value);
    await press('Enter');
  };
  const pick = async (opener, field) => {
    await button(opener).click();
    await page.getByLabel('Search the fields').fill(field.replaceAll(' › ', ' '));
    await page.getByRole('option', { name: field, exact: true }).first().click();
    await expect(page.getByLabel('Search the fields')).toBeHidden();
  };
  const inPicture = async (...keys) => {
    await page.getByRole('group', { name: 'Screens' }).focus();
    for (const key of keys) await press(key);
  };
  await press('Mod+j');

  await test.step('a blank layout', async () => {
    await button('Layouts').click();
    await button('New layout…').click();
    await dialog.getByText('Blank', { exact: true }).click();
    await dialog.getByLabel('Name').fill('Podium');
    await button('Add').last().click();
    await expect(canvas.selected).toContainText('Page');
  });

  await test.step('the league’s own logo, and a title in its own font', async () => {
    await canvas.drop([120, 100], 'logo.png', picture(200, 200, 'png', LOGO_COLOR));
    await expect.poll(() => studio.pixelsOf(LOGO_COLOR, PICTURE)).toBeGreaterThan(500);
    await button('Text tool').click();
    await canvas.click([340, 120]);
    await expect(page.getByLabel('Text in the picture')).toBeFocused();
    await page.keyboard.type('PODIUM');
    await press('Enter');
    await set('Font size', '96');
    await canvas.drop([400, 160], 'Own.ttf', readFileSync(FONT));
    await expect(properties.getByLabel('Font', { exact: true })).toHaveValue(/Own/);
  });

  await test.step('a list of the first three', async () => {
    await button('List tool').click();
    await canvas.click([120, 420]);
    await set('Limit', '3');
    await button('In a row').click();
    await set('Gap', '48');
  });

  await test.step('a card with a bound name and flag', async () => {
    await inPicture('Enter', 'i', 'Enter');
    await pick('Choose a field for Picture', 'Driver › Flag');
    await inPicture('Alt+ArrowUp', 't', 'Enter');
    await page.getByLabel('Text in the picture').press('Escape');
    await pick('Choose a field for Text', 'Team › Name');
    await inPicture('Alt+ArrowDown', 'Escape');
    await set('Width', '464');
    await set('Padding', '32');
    await button('Add background').click();
    await button('Pick Background').click();
    await button('Use Panel').click();
    await press('Escape');
  });

  await test.step('the winner is highlighted', async () => {
    await pick('Add a condition', 'Position');
    await button('Pick New value').click();
    await button('Use Accent').click();
    await press('Escape');
    await expect(properties).toContainText('1 of 3');
  });

  await test.step('the card becomes a component', async () => {
    await inPicture('Mod+Alt+k');
    await dialog.getByLabel('Name').fill('Card');
    await press('Enter');
    await expect(canvas.selected).toContainText('Card');
  });

  const [logo, title, list] = (await canvas.saved('layouts/podium/layer1_main.json')).BlockRoot.Items;
  expect(logo).toMatchObject({ BlockType: 'image', Source: 'logo.png' });
  expect(title).toMatchObject({ Source: 'PODIUM', FontName: 'Own', FontSize: 96 });
  expect(list.ItemStackOptions).toEqual({
    ItemSource: '{Session.Drivers}',
    Limit: 3,
    ItemTemplate: { BlockType: 'component', Component: 'Card' },
  });
  expect(await canvas.saved('components/Card.json')).toEqual({
    ComponentName: 'Card',
    BlockType: 'stack',
    Orientation: 'Vertical',
    Spacing: 12,
    Width: 464,
    Padding: '32',
    Background: '{Panel}',
    Items: [
      { BlockType: 'image', Source: '{Item.Driver.Nationality.LogotypePath}', Height: 160 },
      { BlockType: 'text', Source: '{Item.Driver.Name}' },
      { BlockType: 'text', Source: '{Item.Team.Name}' },
    ],
    Triggers: [
      {
        Condition: '{Item.Position, Converter=NumberEquals, Parameter=1}',
        Property: 'Background',
        Value: '{Accent}',
      },
    ],
  });
  await expect(studio.editor).toBeHidden();
  expect((await runCli(['check', folder, '--json'])).json().themes[0].diagnostics).toEqual([]);
});
