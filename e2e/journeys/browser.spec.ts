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

test('the path picker walks to a theme, though its first folder answers late', async ({
  launch,
  theme,
  scratch,
}) => {
  const studio = await launch();
  const held = [];
  await studio.page.route('**/api/listFolder', (route) =>
    held.push(route) > 1 ? route.continue() : undefined,
  );
  await studio.page.getByRole('button', { name: /^Open a file/ }).click();
  await expect.poll(() => held.length).toBe(1);
  await studio.dialog.getByLabel('Path').fill(`${scratch}/`);
  const folder = studio.dialog.getByRole('option', { name: theme.folder.split('/').at(-1) });
  await expect(folder).toBeVisible();
  await held[0].continue();
  await (await held[0].request().response()).finished();
  await folder.click();
  await studio.dialog.getByRole('option', { name: 'theme.json' }).click();
  await expect(studio.heading).toContainText('Harbour Night');
});

test('a path typed as the picker’s first folder arrives replaces that folder’s path', async ({
  launch,
  theme,
}) => {
  const studio = await launch();
  await studio.page.getByRole('button', { name: /^Open a file/ }).click();
  await expect(studio.dialog.getByLabel('Path')).not.toBeEmpty();
  await studio.page.keyboard.insertText(theme.folder);
  await expect(studio.dialog.getByLabel('Path')).toHaveValue(theme.folder);
});
