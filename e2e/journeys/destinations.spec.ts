import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT, runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const DEVICE = join(ROOT, 'resources/starters/brookesia/tidepool');

function copyOf(source, folder) {
  cpSync(source, folder, { recursive: true });
  return folder;
}

test('a theme from another folder is shown and asked about before it is replaced, and copies get their own ids', async ({
  launch,
  theme,
  scratch,
  home,
}) => {
  const other = copyOf(join(ROOT, 'resources/starters/i99dash/glacier-day'), join(scratch, 'other'));
  await runCli(['publish', other], { THEME_STUDIO_HOME: home });
  const studio = await launch(theme.folder);
  const { dialog, page } = studio;
  await studio.ready();
  const publishes = async (button, text) => {
    await studio.button(button).click();
    await expect(dialog).toContainText(text);
  };
  await publishes('Publish', 'harbour-night 1.0.0');
  await studio.button('Done').click();

  await studio.fromPublishMenu('Theme id…');
  await expect(dialog.getByLabel('Id', { exact: true })).toHaveValue('harbour-night');
  await dialog.getByLabel('Id', { exact: true }).fill('No Id');
  await studio.press('Enter');
  await expect(dialog).toContainText('cannot be an id');
  await dialog.getByLabel('Id', { exact: true }).fill('glacier-day');
  await studio.press('Enter');
  await publishes('Publish', 'The id has changed');
  await publishes('Publish as a new theme', 'was not published from this folder');
  await expect(dialog.getByRole('img', { name: 'In the catalog: Glacier Day, 1.0.0' })).toBeVisible();
  await expect(dialog.getByRole('img', { name: 'This theme: Harbour Night' })).toBeVisible();
  expect(await seriousFindings(page)).toEqual([]);
  await publishes('Replace it', 'is already published');
  await studio.button('Close').click();
  await studio.button('Publish').click();
  await studio.button('Publish as a new theme').click();
  await publishes('Publish under a new id', /glacier-day-[0-9a-f]{8} 1\.0\.0/);
  await studio.button('Done').click();
  await studio.fromPublishMenu('Review changes');
  await expect(dialog).toContainText(theme.json().id);
  await expect(dialog.getByLabel('Version')).toHaveValue('1.0.1');
  await studio.button('Cancel').click();

  const ids = [theme.json().id];
  await studio.button('Palette').click();
  await page.getByRole('menu').getByText('twin').click();
  await expect(page.getByText('with an id of its own')).toBeVisible();
  await studio.button('Publish').click();
  await expect(dialog.getByRole('heading')).toHaveText('Published');
  await studio.button('Done').click();
  const twin = readdirSync(scratch).find((name) => name.endsWith('-light'));
  ids.push(JSON.parse(readFileSync(join(scratch, twin, 'theme.json'), 'utf8')).id);
  const copies = join(scratch, 'copies');
  mkdirSync(copies);
  await studio.choosePath(copies, () => studio.press('Mod+Shift+s'));
  await expect(page.getByText('Saved a copy in')).toBeVisible();
  ids.push(JSON.parse(readFileSync(join(copies, readdirSync(copies)[0], 'theme.json'), 'utf8')).id);
  expect(new Set(ids).size).toBe(3);
  if (!studio.app) {
    await studio.press('Mod+Shift+s');
    await expect(page.getByLabel('Path', { exact: true })).toHaveValue(copies);
    await studio.button('Cancel').click();
  }

  await studio.fromPublishMenu('i99dash catalog');
  await publishes('Publish', 'Set I99DASH_BACKEND_URL');
});

test('a folder is asked about, and remembered for one theme once it has worked', async ({
  launch,
  scratch,
  home,
}) => {
  const [kelp, firmware, papers] = ['kelp', 'firmware', 'papers'].map((name) => join(scratch, name));
  copyOf(DEVICE, kelp);
  copyOf(DEVICE, join(firmware, 'themes'));
  for (const folder of [papers, home]) mkdirSync(folder);
  const preferences = {
    ...{ look: 'dark', panes: {}, screens: {} },
    appFolders: { brookesia: papers },
    destinations: { [kelp]: { current: 'own', ids: {} } },
  };
  writeFileSync(join(home, 'settings.json'), JSON.stringify({ version: 1, preferences, recents: [] }));
  const remembered = () =>
    JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8')).preferences.installFolders;
  const studio = await launch(kelp);
  const { dialog } = studio;
  await studio.ready();

  await studio.fromPublishMenu('Theme id…');
  await dialog.getByLabel('Id', { exact: true }).fill('kelp');
  await studio.press('Enter');
  await studio.button('Publish').click();
  await expect(dialog).toContainText(`was ${papers}`);
  await studio.button('Use that folder').click();
  await expect(dialog).toContainText('holds no device theme');
  expect(remembered()).toBeUndefined();
  await studio.choosePath(firmware, () => studio.button('Choose another folder…').click());
  await expect(dialog.getByRole('heading')).toHaveText('Installed');
  await expect(dialog).toContainText('kelp,');
  await expect.poll(remembered).toEqual({ [kelp]: firmware });
  expect(readdirSync(papers)).toEqual([]);
  await studio.button('Done').click();
  await studio.button('Publish').click();
  await expect(dialog.getByRole('heading')).toHaveText('Installed');
  await studio.button('Done').click();

  await studio.choosePath(papers, () => studio.press('Mod+Shift+s'));
  await expect(studio.page.getByText(/Its id is kelp-/)).toBeVisible();
  expect((await runCli(['id', join(papers, 'kelp')], { THEME_STUDIO_HOME: home })).stdout).toMatch(/^kelp-/);
  await studio.button('Publish').click();
  await expect(dialog).toContainText('Local catalog');
  await studio.button('Done').click();
  await studio.press('Mod+k');
  await studio.page.keyboard.type('browse a catalog');
  await studio.press('Enter');
  await expect(dialog.getByLabel('Kind')).toHaveValue('brookesia');
});
