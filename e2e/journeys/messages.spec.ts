// What the window says is true, is said where it belongs, and can be read.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { picture } from '../support/assets.ts';
import { ROOT, runCli } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { labelFaults } from '../support/labels.ts';
import { SESSION_CSV } from '../support/league-data.ts';
import { listen } from '../support/listeners.ts';
import { expect, test } from '../support/studio.ts';

const png = (name, color = '#FF0000') => ({ name, type: 'image/png', bytes: picture(64, 36, 'png', color) });
const junk = (name) => ({ name, type: '', bytes: 'Nothing of use' });

async function typePath(studio, path) {
  await studio.press('Mod+Shift+o');
  await studio.choosePath(path, () => undefined);
}

test('failures stay with their theme, their form and their cause', async ({ studio, scratch }) => {
  const { page, dialog, button, press } = studio;
  const notice = page.locator('.notice[role="alert"]');

  await test.step('a narrow window shows every view’s tab whole', async () => {
    await studio.resize(720, 480);
    await expect(studio.editor).toBeHidden();
    for (const tab of await page.getByRole('tablist', { name: 'Views' }).getByRole('tab').all())
      await expect(tab).toBeInViewport({ ratio: 0.99 });
    await studio.resize(1560, 930);
  });

  await test.step('an address that fails keeps its form', async () => {
    const host = await listen((_request, response) => response.writeHead(404).end());
    await press('Mod+k');
    await page.keyboard.type('by its address');
    await press('Enter');
    await dialog.getByLabel('Import address').fill(host.url);
    await button('Open').click();
    await expect(dialog.getByRole('alert')).toContainText('no repo.json');
    await expect(dialog.getByLabel('Import address')).toHaveValue(host.url);
    await expect(dialog.getByLabel('Import address')).toBeFocused();
    await press('Escape');
    await host.close();
    if (studio.app) return;
    await typePath(studio, join(scratch, 'nowhere'));
    await expect(dialog.getByRole('alert')).toContainText('nowhere');
    await expect(dialog.getByLabel('Path', { exact: true })).toHaveValue(join(scratch, 'nowhere'));
    await press('Escape');
  });

  await test.step('each file of a drop is used or named', async () => {
    await studio.tab('Listing');
    await studio.dropAll(page.getByRole('button', { name: /^Add Screenshots/i }), [
      junk('bad.png'),
      png('good.png'),
    ]);
    await expect(notice).toContainText('bad.png');
    await expect(button('Undo')).toBeEnabled();
    await studio.dropAll(page.getByRole('button', { name: /^Replace Cover/i }), [
      junk('notes.txt'),
      png('a.png'),
      png('b.png'),
    ]);
    await expect(notice).toHaveText('This takes one file, so notes.txt and b.png were left out.');
    await button('All themes').click();
    await expect(notice).toHaveCount(0);
    const css = { name: 'mine.css', type: 'text/css', bytes: 'body { color: red }' };
    await studio.dropAll(page.locator('.toolbar'), [junk('a.zip'), png('c.png'), css]);
    await expect(dialog.getByRole('listitem')).toContainText([/c\.png/, /a\.zip/]);
  });
});

test('a large theme’s problems are grouped, and its labels can be told apart', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const Items = Array.from({ length: 2000 }, (_, index) => ({ BlockType: 'text', Source: `{Lost${index}}` }));
  write(
    join(folder, 'components/session_results_table_unused.json'),
    JSON.stringify({ ComponentName: 'Unused', BlockType: 'stack', Items, Colour: 1 }, null, 1),
  );
  for (const end of ['driver.png', 'driver_effect.png', 'team.png', 'Mountainmeadowring.png'])
    write(join(folder, `images/background_of_standings_${end}`), png('').bytes);
  const studio = await launch(folder);
  const { page, problems, press, status, dialog } = studio;
  await studio.resize(1280, 720);

  const heading = problems.getByRole('button', { name: /^Unknown variable 2,000/ });
  await expect(heading).toHaveAttribute('aria-expanded', 'false');
  await heading.focus();
  for (const key of ['ArrowRight', 'ArrowRight']) await press(key);
  await expect(problems.getByRole('button', { name: /"Lost0"/ })).toBeFocused();
  await problems.getByRole('button', { name: 'Show 100 more of the other 1,980' }).press('Enter');
  await press('ArrowDown');
  await expect(problems.getByRole('button', { name: /"Lost20"/ })).toBeFocused();
  const sumOf = async (locator) =>
    (await locator.textContent())
      .match(/[\d,]+/g)
      .reduce((sum, part) => sum + Number(part.replace(',', '')), 0);
  expect(await sumOf(status.locator('.problem-count'))).toBe(await sumOf(problems.getByRole('heading')));
  expect((await labelFaults(page)).broken).toEqual([]);
  for (const key of ['ArrowLeft', 'ArrowLeft']) await press(key);
  await expect(heading).toBeFocused();
  await expect(heading).toHaveAttribute('aria-expanded', 'false');

  await studio.tab('Assets');
  await expect(page.getByText('background_of_standings_team.png')).toBeAttached();
  expect(await labelFaults(page)).toEqual({ broken: [], alike: [] });
  await test.step('the styles of the Assets tab leave Home’s tiles in view', async () => {
    await studio.button('All themes').click();
    const tile = page.getByRole('region', { name: 'Your brands and themes' }).getByRole('listitem');
    await expect(tile).toBeInViewport({ ratio: 0.99 });
    await page.getByRole('navigation', { name: 'Open themes' }).getByText('Chequered').click();
  });
  await studio.resize(720, 480);
  await expect(studio.button('Chequered').locator('.name')).toBeInViewport({ ratio: 1 });
  await studio.resize(1280, 720);

  await studio.dropAll(status, [
    { name: 'empty.csv', bytes: '' },
    { name: 'race.csv', bytes: SESSION_CSV },
  ]);
  await expect(page.getByRole('alert').filter({ hasText: 'empty.csv' })).toBeVisible();
  await expect(page.getByRole('gridcell', { name: 'Tomás Quill' })).toBeVisible();
  await studio.dropAll(page.locator('.block-surface').first(), [junk('x.png'), png('y.png'), junk('z.txt')]);
  await expect(dialog.getByRole('listitem')).toContainText([/x\.png/, /z\.txt/]);
  await expect(studio.controls.getByTitle('y.png', { exact: true })).toBeAttached();
});

test('a brand’s tile counts what its theme’s tab counts', async ({ launch, scratch }) => {
  const folder = join(scratch, 'quay');
  await runCli(['brand', 'new', folder, '--name', 'Quay', '--seed', '#FFB347', '--formats', 'lazysite'], {
    THEME_STUDIO_HOME: join(scratch, 'home'),
  });
  const file = join(folder, 'site/theme.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  manifest.config.colours.text = manifest.config.colours.background;
  write(file, JSON.stringify(manifest));
  const studio = await launch(folder);
  const { page, problems } = studio;

  await expect(studio.status).toContainText('0 errors');
  await page.locator('.member .problem-count').click();
  await expect(studio.dialog).toContainText('hard to read');
  await studio.press('Escape');
  const counted = await page.locator('.member .problem-count').textContent();
  await page.getByRole('button', { name: /^Open Quay Site/ }).click();
  await expect(studio.status).toContainText(counted);
  await expect(problems.getByRole('button', { name: /^Low contrast/ })).toBeVisible();
  expect(await seriousFindings(page, 'iframe')).toEqual([]);
});
