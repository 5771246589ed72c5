import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli, serveCli } from '../support/cli.ts';
import { writeKey } from '../support/ssh-keys.ts';
import { expect, test as base } from '../support/studio.ts';

const test = base.extend({
  /** A team's catalog that reviews what it is sent, and a publisher with an encrypted key. */
  async team({ scratch }, provide) {
    const admin = (...args) => runCli(['catalog', ...args, '--data', join(scratch, 'team')]);
    const { file } = writeKey(join(scratch, 'key'), 'open sesame');
    await admin('add-user', 'ana', '--key', `${file}.pub`);
    const server = await serveCli([
      'catalog',
      'serve',
      '--port',
      '0',
      '--review',
      '--data',
      join(scratch, 'team'),
    ]);
    await provide({ ...server, admin, keyFile: file });
    await server.stop();
  },
});

test('sign in by key, see a rejection and the changes, publish again, and open it from the catalog', async ({
  studio,
  theme,
  team,
  home,
}) => {
  const { dialog, page } = studio;
  const { id } = theme.json();
  const accent = theme.json().spec.colors.accent;

  await studio.fromPublishMenu('Publish to another catalog…');
  await dialog.getByLabel('Address').fill(team.url);
  await studio.button('SSH key').click();
  await dialog.getByLabel('Private key file').fill(team.keyFile);
  await studio.press('Enter');
  await expect(dialog).toContainText('needs its passphrase');
  await dialog.getByLabel('Passphrase').fill('open sesame');
  await studio.press('Enter');
  await expect(dialog.getByRole('heading')).toHaveText('Sent for review');
  await studio.button('Done').click();
  await team.admin('approve', id);

  await studio.replaceText(accent, '#FF00AA');
  await studio.fromPublishMenu('Review changes');
  await expect(dialog.locator('del')).toContainText(accent);
  await expect(dialog.locator('ins')).toContainText('#FF00AA');
  await expect.poll(() => studio.pixelsOf('#FF00AA', 'Now')).toBeGreaterThan(50);
  expect(await studio.pixelsOf('#FF00AA', 'Published, 1.0.0')).toBe(0);
  await expect(dialog.getByLabel('Version')).toHaveValue('1.0.1');
  await dialog.getByLabel('Release notes').fill('Pinker');
  expect(await seriousFindings(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Publish' }).click();
  await studio.button('Done').click();
  await team.admin('reject', id, '--reason', 'Too pink');

  await studio.replaceText(`"${id}"`, '"renamed"');
  await studio.button('Publish').click();
  await expect(dialog).toContainText(`from “${id}” to “renamed”`);
  await studio.button('Cancel').click();
  await studio.press('Mod+z');
  await studio.fromPublishMenu('Review changes');
  await expect(dialog).toContainText('Version 1.0.1 was rejected: Too pink');
  await expect(dialog.getByLabel('Version')).toHaveValue('1.0.2');
  await studio.button('Cancel').click();

  await studio.fromPublishMenu('Sign out');
  await studio.button('Publish').click();
  await expect(dialog.getByRole('heading')).toContainText('Sign in to 127.0.0.1');
  await studio.button('Cancel').click();
  for (const name of readdirSync(home).filter((each) => each.endsWith('.json')))
    expect(readFileSync(join(home, name), 'utf8')).not.toContain('sesame');

  await studio.button('All themes').click();
  await studio.button('Browse a catalog…').click();
  await expect(dialog).toContainText('Nothing of this kind is published here yet');
  await dialog.getByLabel('Catalog', { exact: true }).selectOption(team.url);
  const tile = dialog.getByRole('button', { name: 'Harbour Night' });
  await expect(tile.locator('canvas')).toBeVisible();
  expect(await seriousFindings(page)).toEqual([]);
  await dialog.getByLabel('Search').fill('desert');
  await expect(dialog).toContainText('No theme matches');
  await dialog.getByLabel('Search').fill('');
  await tile.click();
  await expect(studio.line('"accent"')).toContainText(accent);

  await team.stop();
  await studio.button('All themes').click();
  await studio.button('Browse a catalog…').click();
  await dialog.getByLabel('Catalog', { exact: true }).selectOption(team.url);
  await expect(dialog).toContainText('Offline');
  await expect(tile).toBeVisible();
});
