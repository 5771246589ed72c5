import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const PICTURE = 'race_results on Own size';

test('a text is sized, bound, coloured and given a condition and an option, with no JSON typed', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const file = join(folder, 'components/Entrant.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('"<nameSize>"', '32'));
  const studio = await launch(folder);
  await studio.ready();
  const { page, button } = studio;
  const pane = page.getByRole('region', { name: 'Properties' });
  const field = (name) => pane.getByRole('textbox', { name, exact: true });
  const pick = async (opener, query) => {
    await button(opener).click();
    await page.getByRole('combobox', { name: 'Search the fields' }).fill(query);
    await studio.press('Enter');
  };
  await studio.clickAt(studio.screen(PICTURE), 0.16, 0.34);

  await test.step('a number scrubs as one undo step, and takes arrow keys', async () => {
    await studio.drag(pane.getByText('Size', { exact: true }), [0.5, 0.5], [1, 0.5]);
    await expect(field('Font size')).not.toHaveValue('32');
    await studio.press('Mod+z');
    await expect(field('Font size')).toHaveValue('32');
    await field('Font size').press('ArrowDown');
    await expect(field('Font size')).toHaveValue('31');
  });

  await test.step('a field goes in at the cursor, and is converted', async () => {
    await field('Text after name').pressSequentially(' of ');
    await pick('Choose a field for Text', 'team name');
    await button('Team › Name').click();
    await button('lower case').click();
    await expect(pane).toContainText('ADA APEX of red herring');
  });

  await test.step('a condition highlights the winner in one of the theme’s colours', async () => {
    await pick('Add a condition', 'position');
    await expect(pane.getByRole('group', { name: 'Condition 1' })).toContainText('1 of 8 rows');
    await button('Pick New value').click();
    await button('Use Fastest').click();
    expect(await seriousFindings(page)).toEqual([]);
  });

  await test.step('the eyedropper takes a colour from the picture', async () => {
    await button('Eyedropper for Colour').click();
    await expect(page.getByRole('dialog', { name: 'Eyedropper' }).getByRole('button')).toBeFocused();
    await studio.clickAt(page.locator('.stage canvas').first(), 0.01, 0.5);
    await expect(field('Colour')).toHaveValue('#0C0E16');
    await studio.press('Mod+z');
  });

  await test.step('a value becomes an option', async () => {
    await button('Choose a field for Font size').click();
    await button('Make an option…').click();
    await button('Make option').click();
    await expect(button('NameFontSize')).toBeVisible();
  });

  await studio.press('Mod+s');
  await expect(studio.heading).toContainText('saved');
  await expect(studio.status).toContainText('0 errors · 0 warnings');
  const entrant = JSON.parse(readFileSync(file, 'utf8'));
  expect(entrant.Items[0].Items[2].Items[0]).toMatchObject({
    Source: '<{name, Converter=StringToUpperString}> of {Item.Team.Name, Converter=StringToLowerString}',
    FontSize: '{NameFontSize}',
    Triggers: [
      {
        Condition: '{Item.Position, Converter=NumberEquals, Parameter=1}',
        Property: 'Foreground',
        Value: '{Fastest}',
      },
    ],
  });
});
