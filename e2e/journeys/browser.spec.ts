import { expect, test } from '../support/studio.ts';

test('closing the tab with unsaved edits asks', async ({ studio }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  const asked = studio.page.waitForEvent('dialog');
  await studio.page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
});

test('when the server has gone, saving says so and the text stays', async ({ studio }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  await studio.server.stop();
  await studio.press('Mod+s');
  await expect(studio.page.getByRole('alert').filter({ hasText: 'server is not answering' })).toBeVisible();
  await expect(studio.heading).toContainText('2.0.0 · edited');
});

test('the path picker walks to a theme', async ({ launch, theme, scratch }) => {
  const studio = await launch();
  await studio.page.getByRole('button', { name: /^Open a file/ }).click();
  await studio.dialog.getByLabel('Path').fill(`${scratch}/`);
  await studio.dialog.getByRole('option', { name: theme.folder.split('/').at(-1) }).click();
  await studio.dialog.getByRole('option', { name: 'theme.json' }).click();
  await expect(studio.heading).toContainText('Harbour Night');
});
