import { strFromU8, unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '../support/studio.ts';

test('closing the tab with unsaved edits asks', async ({ studio }) => {
  await studio.replaceText('1.0.0', '2.0.0');
  const asked = studio.page.waitForEvent('dialog');
  await studio.page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
});

test('when the server has gone, the tab says so at once, and its edits can be downloaded', async ({
  studio,
  theme,
}) => {
  await studio.replaceText('1.0.0', '1.5.0');
  // Monaco throws when one of its two workers cannot be fetched, so they and the check's start first.
  await expect.poll(() => studio.page.workers().length).toBe(3);
  await studio.server.kill();
  await expect(studio.page.locator('.banner')).toContainText('server has stopped');
  await studio.replaceText('1.5.0', '2.0.0');
  const download = studio.page.waitForEvent('download');
  await studio.button('Download my edits').click();
  const files = unzipSync(readFileSync(await (await download).path()));
  expect(strFromU8(files[`${basename(theme.folder)}/theme.json`])).toBe(
    theme.text().replace('1.0.0', '2.0.0'),
  );
});

test('two tabs on one theme keep a draft each, and a reload gets its own back', async ({ studio, home }) => {
  const drafts = () => readdirSync(join(home, 'drafts')).filter((name) => name.endsWith('.json'));
  await studio.replaceText('1.0.0', '2.0.0');
  await expect(() => expect(drafts()).toHaveLength(1)).toPass();
  const other = await studio.page.context().newPage();
  await other.goto(studio.server.url);
  await expect(other.locator('.theme-facts')).toContainText('1.0.0 · saved');
  await other.getByLabel('Brightness').selectOption('light');
  await expect.poll(drafts).toHaveLength(2);
  await other.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(drafts).toHaveLength(1);

  studio.page.on('dialog', (dialog) => dialog.accept());
  await studio.page.reload();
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
