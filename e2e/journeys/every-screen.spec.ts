import { join } from 'node:path';
import { clippedControls, seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

/** A small laptop in the dark look, and a full HD display at 200% in the light one. */
const SETUPS = [
  { look: 'Dark look', size: [1280, 720] },
  { look: 'Light look', size: [960, 500] },
];
const DIALOGS = {
  i99dash: [
    'History',
    'Generate a palette',
    'Shift all colours',
    'Convert or export',
    'Export as PNG',
    'Review changes',
    'Publish to another catalog',
    'Browse a catalog',
    'Search commands',
  ],
  rlt: [],
  brookesia: [],
  lazysite: ['Publish to an app'],
  cumcord: ['Open a repo'],
};

async function command(studio, label) {
  await studio.press('Mod+k');
  await studio.page.keyboard.type(label);
  await studio.page.getByRole('menuitem', { name: label }).first().click();
}

/** The editor is the same beside every tab, and takes axe longest. */
const EDITOR = '.editor-host';

async function inspect({ page }, where, except) {
  await expect(page.locator('.spinning')).toHaveCount(0);
  expect.soft(await seriousFindings(page, except), where).toEqual([]);
  expect.soft(await clippedControls(page), where).toEqual([]);
}

for (const [format, dialogs] of Object.entries(DIALOGS)) {
  test(`${format}: axe finds nothing serious and nothing is cut off, on any tab or dialog`, async ({
    launch,
    scratch,
  }) => {
    test.slow();
    const folder = join(scratch, 'My theme');
    await runCli(['new', format, folder]);
    const studio = await launch(folder);
    await studio.button('Publish').click();
    await expect(studio.button('Done')).toBeVisible();
    await inspect(studio, `${format} published`);
    await studio.button('Done').click();

    for (const { look, size } of SETUPS) {
      await command(studio, look);
      await studio.resize(...size);
      for (const [index, tab] of (await studio.controls.getByRole('tab').all()).entries()) {
        await tab.click();
        await inspect(studio, `${format} ${look} ${await tab.textContent()}`, index > 0 ? EDITOR : undefined);
      }
      for (const label of dialogs) {
        await (label === 'Search commands' ? studio.press('Mod+k') : command(studio, label));
        await expect(studio.dialog.getByRole('heading').first()).not.toHaveText(
          label === 'Search commands' ? '' : /Search/,
        );
        await inspect(studio, `${format} ${look} ${label}`, EDITOR);
        await expect(async () => {
          await studio.press('Escape');
          await expect(studio.dialog).toBeHidden({ timeout: 1000 });
        }).toPass();
      }
    }
  });
}

test('the welcome page likewise', async ({ launch }) => {
  const studio = await launch();
  await studio.button('Paper and Ink').waitFor();
  for (const { look, size } of SETUPS) {
    await command(studio, look);
    await studio.resize(...size);
    await inspect(studio, `welcome ${look}`);
  }
});
