import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const tabs = (studio) => studio.page.getByRole('navigation', { name: 'Open themes' }).getByRole('listitem');
const drafts = (home) =>
  (existsSync(join(home, 'drafts')) ? readdirSync(join(home, 'drafts')) : []).filter((name) =>
    name.endsWith('.json'),
  );

test('two themes are edited in turn, each with its own undo, and both come back after a kill', async ({
  studio,
  launch,
  scratch,
  home,
}) => {
  const league = join(scratch, 'league');
  await runCli(['new', 'rlt', league]);
  await studio.replaceText('1.0.0', '2.0.0');
  await studio.tab('Settings');
  await studio.choosePath(league, () => studio.press('Mod+Shift+o'));
  await expect(tabs(studio)).toHaveText(['Harbour Night', 'League']);
  await expect(studio.button('Undo')).toBeDisabled();
  await studio.replaceText('"Page"', '"Sheet"');

  await studio.button('Harbour Night').click();
  await expect(studio.screen('Settings on Centre screen')).toBeVisible();
  await studio.press('Mod+z');
  await expect(studio.heading).toContainText('1.0.0 · saved');
  await studio.replaceText('1.0.0', '3.0.0');
  await expect.poll(() => drafts(home)).toHaveLength(2);
  await studio.press('Mod+PageDown');
  await expect(studio.line('"Sheet"')).toBeVisible();
  expect(await seriousFindings(studio.page)).toEqual([]);
  await studio.kill();

  const again = await launch();
  await expect(tabs(again)).toHaveText(['Harbour Night', 'League']);
  await expect(again.line('"Sheet"')).toBeVisible();
  await again.button('Close League').click();
  await again.button('Don’t save').click();
  await expect(again.heading).toContainText('3.0.0 · edited');
  await expect.poll(() => drafts(home)).toHaveLength(1);
});

test('the JSON docks below, hides, comes out for a problem, and goes to a line', async ({ studio }) => {
  const top = async (name) => (await studio.page.getByRole('region', { name, exact: true }).boundingBox()).y;
  await studio.replaceText('"dark"', '"dusk"');
  expect(await top('JSON')).toBe(await top('Preview'));
  await studio.press('Mod+Shift+d');
  await expect.poll(() => top('JSON')).toBeGreaterThan((await top('Preview')) + 200);
  await studio.press('Mod+j');
  await expect(studio.editor).toBeHidden();
  await expect(studio.status).toContainText('1 error');
  await studio.press('F8');
  await expect(studio.editor).toHaveClass(/focused/);
  await expect(studio.line('"dusk"')).toBeVisible();

  await studio.press('Mod+g');
  await expect(studio.editor.locator('.quick-input-widget input')).toBeFocused();
  await studio.page.keyboard.type('30\n');
  await expect(studio.editor.locator('.active-line-number')).toHaveText('30');
});
