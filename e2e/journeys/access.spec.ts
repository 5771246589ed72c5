import { seriousFindings } from '../support/accessibility.ts';
import { expect, test } from '../support/studio.ts';

test('a colour is changed and published by keyboard alone', async ({ launch }) => {
  const studio = await launch();
  const { page } = studio;
  const starter = studio.button('Glacier Day');
  await starter.waitFor();
  for (
    let presses = 0;
    presses < 20 && !(await starter.evaluate((element) => element === document.activeElement));
    presses++
  )
    await studio.press('Tab');
  await studio.press('Enter');
  await studio.ready();

  await studio.press('Mod+k');
  await page.keyboard.type('brand accent');
  await expect(page.getByRole('menuitem')).toHaveAttribute('data-focused', 'true');
  await studio.press('Enter');
  await expect(studio.controls.getByRole('button', { name: /^Accent/ })).toBeFocused();
  await studio.press('Tab');
  await studio.press('Shift+ArrowDown');
  await expect(studio.line('"accent"')).not.toContainText('#0B5FCC');

  await studio.press('F6');
  await expect(page.getByRole('tab', { name: 'Home' })).toBeFocused();
  await studio.press('F6');
  await expect(studio.editor).toHaveClass(/focused/);
  await studio.press('Mod+Shift+Enter');
  await expect(studio.button('Done')).toBeFocused();
});

test('tabs are one stop, and the arrow keys, Home and End choose among them', async ({ studio }) => {
  const tabs = studio.controls.getByRole('tab');
  await tabs.first().focus();
  for (const [key, name] of [
    ['ArrowLeft', 'Files'],
    ['ArrowRight', 'Design'],
    ['End', 'Files'],
    ['Home', 'Design'],
    ['ArrowRight', 'Listing'],
  ]) {
    await studio.press(key);
    await expect(studio.controls.getByRole('tab', { name, selected: true })).toBeFocused();
    await expect(studio.controls.getByRole('tabpanel', { name })).toBeVisible();
  }
  await studio.press('Tab');
  await expect(studio.controls.getByRole('tabpanel')).toBeFocused();
  await studio.press('Tab');
  await expect(studio.controls.getByRole('tabpanel').locator(':focus')).toBeVisible();
});

test('the command palette takes the keys that come before its first frame', async ({ studio }) => {
  // A click by script is what a screen reader makes, after which React Aria puts off its own focusing.
  await studio.page.getByRole('tab', { name: 'Design' }).evaluate((tab) => {
    tab.click();
    window.requestAnimationFrame = () => 0;
  });
  await studio.press('Mod+k');
  await studio.page.keyboard.type('save');
  expect(await studio.dialog.getByRole('combobox').inputValue()).toBe('save');
});

test('axe finds nothing serious with a picker open and an error marked', async ({ studio }) => {
  await studio.controls.getByRole('button', { name: /^Accent/ }).click();
  await studio.replaceText('4773D3', 'f');
  await expect(studio.status).toContainText('1 error');
  expect(await seriousFindings(studio.page)).toEqual([]);
  await studio.button('Switch to the light look').click();
  expect(await seriousFindings(studio.page)).toEqual([]);
});

test('in a narrow window the controls and the JSON take turns, with one history', async ({ studio }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  await studio.resize(760, 560);
  await expect(studio.editor).toBeHidden();
  for (const shown of [studio.button('Publish'), studio.screen()])
    await expect(shown).toBeInViewport({ ratio: 1 });
  await studio.button('JSON').click();
  await studio.button('Undo').click();
  await expect(studio.line('"version"')).toContainText('1.0.0');
});
