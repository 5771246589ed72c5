import { seriousFindings } from '../support/accessibility.ts';
import { expect, test } from '../support/studio.ts';

test('slips of the fingers lose nothing, and the search finds what is asked for', async ({
  studio,
  theme,
}) => {
  const { page, controls, problems, heading, button } = studio;
  const field = (name) => controls.getByLabel(name, { exact: true });
  const retype = async (input, text) => {
    await input.selectText();
    await input.pressSequentially(text);
  };
  const search = async (query, first) => {
    await studio.press('Mod+k');
    await page.keyboard.type(query);
    await expect(page.getByRole('menuitem').first()).toContainText(first);
    await expect(page.getByRole('menuitem').first()).toHaveAttribute('data-focused', 'true');
    await studio.press('Enter');
  };
  const original = theme.text();

  await test.step('a half-typed colour or a number past its range leaves the value as it was', async () => {
    await search('accent color', 'Accent');
    await retype(field('Hex'), '#123');
    await expect(studio.line('"accent"')).toContainText('#112233');
    await page.keyboard.type('45');
    await expect(field('Hex')).toHaveAccessibleDescription(/has 5 digits/);
    await expect(heading).toContainText('saved');
    await retype(field('red'), '300');
    await expect(field('Hex')).toHaveValue('#2EDDB1');
    await expect(page.getByRole('tooltip')).toContainText('300 is too large');
    expect(await seriousFindings(page, '.monaco-editor')).toEqual([]);
    await retype(field('red'), '255');
    await expect(studio.line('"accent"')).toContainText('#FFDDB1');
    await studio.press('Escape');
    await expect(field('red')).toHaveValue('46');
    await expect(button('Undo')).toBeDisabled();

    await search('radius cards', 'Cards');
    await expect(field('Cards')).toBeFocused();
    await retype(field('Cards, as a number'), '120');
    await expect(field('Cards, as a number')).toHaveAttribute('aria-invalid', 'true');
    await expect(heading).toContainText('saved');
  });

  await test.step('a slip in the JSON is mended from Problems and in the editor', async () => {
    await studio.replaceText('"#2EDDB1",', '"#2EDDB1"،');
    await expect(problems).toContainText('Arabic comma');
    await button('Change to ","').click();
    await expect(heading).toContainText('saved');
    await studio.replaceText('"accent":', "'accent':");
    await expect(problems).toContainText('single quotes');
    await studio.press('Mod+.');
    await expect(page.locator('.action-widget').first()).toContainText('Change to "accent"');
    await studio.press('Enter');
    await expect(heading).toContainText('saved');
    expect(theme.text()).toBe(original);
  });

  await test.step('the audit answers, and a search without results says what to try', async () => {
    await search('file icon', 'icon.svg');
    await expect(controls.getByRole('row', { name: /icon\.svg/ })).toBeFocused();
    await search('contrast', 'Audit');
    await expect(page.locator('.notices')).toContainText('The audit finds no text');
    await studio.press('Mod+k');
    await page.keyboard.type('qqqq');
    await expect(studio.dialog).toContainText('Nothing matches “qqqq”');
    expect(await seriousFindings(page, '.monaco-editor')).toEqual([]);
    await studio.press('Escape');
    await studio.press('Escape');
  });

  await test.step('Home and a brand take no half-typed colour either', async () => {
    await studio.press('Mod+n');
    const start = page.getByLabel('Your brand colour', { exact: true });
    await start.fill('#12345');
    await studio.press('Enter');
    await expect(start).toHaveAccessibleDescription(/has 5 digits/);
    await button('New brand…').click();
    const color = studio.dialog.getByRole('textbox', { name: 'Brand colour', exact: true });
    const before = await color.inputValue();
    await retype(color, '#123456');
    await page.keyboard.type('7', { delay: 50 });
    await expect(color).toHaveAccessibleDescription(/has 7 digits/);
    await button('Make the brand').click();
    await expect(color).toHaveValue('#1234567');
    await expect(button('Cancel')).toBeEnabled();
    await studio.press('Tab');
    await expect(color).toHaveValue(before);
    await retype(color, '#654321');
    await studio.press('Escape');
    await expect(color).toHaveValue(before);
  });
});
