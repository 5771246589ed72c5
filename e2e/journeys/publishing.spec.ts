import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli, serveCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

test('another’s id, a failure that loses nothing, a beta, a comparison that follows, and a catalog removed', async ({
  studio,
  theme,
  scratch,
}) => {
  const { dialog, page } = studio;
  const data = ['--data', join(scratch, 'team')];
  const addUser = async (name) =>
    (await runCli(['catalog', 'add-user', name, ...data, '--json'])).json().token;
  const [ana, ben] = [await addUser('ana'), await addUser('ben')];
  const server = await serveCli(['catalog', 'serve', '--port', '0', ...data]);
  const heading = dialog.getByRole('heading');
  const publishInSheet = () => dialog.getByRole('button', { name: 'Publish', exact: true }).click();
  try {
    await runCli(['publish', theme.folder, '--to', server.url], {
      THEME_STUDIO_TOKEN: ben,
      THEME_STUDIO_HOME: join(scratch, 'bens'),
    });
    await studio.fromPublishMenu('Publish to another catalog…');
    await dialog.getByLabel('Address').fill(`${server.url}/wrong`);
    await dialog.getByLabel('Token').fill(ana);
    await studio.press('Enter');
    await expect(dialog).toContainText('did not answer as a theme catalog');
    await dialog.getByLabel('Address').fill(server.url);
    await studio.press('Enter');
    await expect(dialog).toContainText('that belongs to ben');
    await expect(studio.button('Replace it')).toHaveCount(0);
    await studio.button('Publish under a new id').click();
    await expect(heading).toHaveText('Published');
    await expect(dialog.getByText('SHA-256')).toBeHidden();
    expect(await seriousFindings(page)).toEqual([]);
    await studio.button('Done').click();

    await studio.button('Publish').click();
    await expect(heading).toHaveText('Nothing has changed');
    await expect(studio.button('Close')).toBeFocused();
    await studio.press('Enter');

    await studio.press('Mod+k');
    await page.keyboard.type('compare published');
    await studio.press('Enter');
    await expect(page.locator('.compare-bar')).toContainText('Published 1.0.0');
    await studio.fromPublishMenu('Review changes');
    await expect(dialog).toContainText('Nothing has changed since version 1.0.0');
    await dialog.getByLabel('Version').fill('0.9.0');
    await dialog.getByLabel('Release notes').fill('Calmer at night');
    await publishInSheet();
    await expect(dialog).toContainText('Your release notes are kept');
    await studio.button('Close').click();
    expect(theme.json().version).toBe('1.0.0');

    await studio.fromPublishMenu('Review changes');
    await expect(dialog.getByLabel('Release notes')).toHaveValue('Calmer at night');
    await dialog.getByLabel('Beta').check();
    await publishInSheet();
    await expect(heading).toHaveText('Published as a beta');
    await studio.button('Done').click();
    await expect(studio.heading).toContainText('1.0.1 · saved');
    await expect(page.locator('.compare-bar')).toContainText('Beta 1.0.1');

    await studio.fromPublishMenu('Sign out');
    await studio.fromPublishMenu('Review changes');
    await expect(dialog).toContainText('You sent version 1.0.1, which is not the live one');
    await expect(dialog.getByLabel('Release notes')).toHaveValue('');
    expect(await seriousFindings(page)).toEqual([]);
    await studio.button('Sign in…').click();
    await expect(dialog.getByLabel('Token')).toBeFocused();
    await dialog.getByLabel('Token').fill(ana);
    await studio.press('Enter');
    await expect(dialog).toContainText('Version 1.0.1 is your beta, listed for you only. Others get 1.0.0.');
    await expect(dialog.getByLabel('Version')).toHaveValue('1.0.1');
    await studio.button('Cancel').click();

    await studio.press('Mod+k');
    await page.keyboard.type('browse a catalog');
    await studio.press('Enter');
    await expect(studio.button('Harbour Night, your beta')).toBeVisible();
    await studio.button('Remove this catalog…').click();
    await studio.button('Remove it').click();
    await expect(dialog.getByLabel('Catalog', { exact: true }).getByRole('option')).toHaveCount(2);
    await studio.button('Close').click();
    await expect(studio.status).toContainText('Local catalog');
  } finally {
    await server.stop();
  }
});
