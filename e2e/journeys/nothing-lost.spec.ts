import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { expect, test } from '../support/studio.ts';

const banner = (studio) => studio.page.locator('.banner');
const drafts = (home) =>
  (existsSync(join(home, 'drafts')) ? readdirSync(join(home, 'drafts')) : []).filter((name) =>
    name.endsWith('.json'),
  );
const change = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

async function leaveDraft(studio, home) {
  await studio.replaceText('1.0.0', '2.0.0');
  await expect.poll(() => drafts(home)).toHaveLength(1);
  await expect.poll(() => existsSync(join(home, 'history'))).toBe(true);
}

test('unsaved edits come back after a kill, meet a change made meanwhile, and go when given up', async ({
  studio,
  launch,
  theme,
  home,
}) => {
  await leaveDraft(studio, home);
  await studio.kill();
  change(theme.file, '1.0.0', '7.0.0');

  const again = await launch();
  await expect(again.heading).toContainText('2.0.0 · edited');
  await expect(banner(again)).toContainText('Another program changed theme.json');
  await again.button('Undo').click();
  await expect(again.heading).toContainText('7.0.0 · saved');
  await again.button('Redo').click();
  await expect(banner(again)).toContainText('Another program changed theme.json');
  await expect.poll(() => drafts(home)).toHaveLength(1);
  await again.button('Close Harbour Night').click();
  await again.button('Don’t save').click();
  await expect.poll(() => drafts(home)).toEqual([]);
});

test('a draft whose folder has gone comes back as a copy', async ({ studio, launch, theme, home }) => {
  await leaveDraft(studio, home);
  await studio.kill();
  const text = theme.text();
  rmSync(theme.folder, { recursive: true });
  const again = await launch();
  await expect(again.page.getByText('is gone. Its text, with your unsaved edits')).toBeVisible();
  expect(readFileSync(join(home, 'themes/harbour-night/theme.json'), 'utf8')).toBe(
    text.replace('1.0.0', '2.0.0'),
  );
});

test('other programs’ changes arrive by themselves, and with unsaved edits the designer chooses', async ({
  studio,
  theme,
}) => {
  rmSync(join(theme.folder, 'cover.jpg'));
  writeFileSync(theme.file, theme.text().replace('1.0.0', '7.0.0').replaceAll('\n', '\r\n'));
  await expect(studio.problems).toContainText('The theme has no file cover.jpg for its cover.');
  await expect(studio.heading).toContainText('7.0.0 · saved');
  await studio.button('Undo').click();
  await expect(studio.heading).toContainText('1.0.0 · edited');
  await expect(studio.button('Undo')).toBeDisabled();

  change(theme.file, '7.0.0', '8.0.0');
  await studio.button('Compare and choose…').click();
  await expect(studio.dialog.locator('del')).toHaveText('-  "version": "8.0.0",');
  await expect(studio.dialog.locator('ins')).toHaveText('+  "version": "1.0.0",');
  expect(await seriousFindings(studio.page)).toEqual([]);
  await studio.button('Load that version').click();
  await expect(studio.heading).toContainText('8.0.0 · saved');
  await studio.button('Undo').click();

  change(theme.file, '8.0.0', '9.0.0');
  await studio.press('Mod+s');
  await expect(studio.dialog.locator('del')).toContainText('9.0.0');
  expect(theme.json().version).toBe('9.0.0');
  await studio.button('Keep mine').click();
  await expect.poll(() => theme.json().version).toBe('1.0.0');
  await studio.button('History').click();
  await studio.dialog.getByRole('option').nth(1).click();
  await expect(studio.dialog.locator('ins')).toContainText('9.0.0');
});

test('a renamed folder is followed, and a deleted one keeps its text', async ({ studio, theme, scratch }) => {
  const renamed = join(scratch, 'renamed');
  const version = () => JSON.parse(readFileSync(join(renamed, 'theme.json'), 'utf8')).version;
  await studio.replaceText('1.0.0', '2.0.0');
  renameSync(theme.folder, renamed);
  await expect(banner(studio)).toContainText(`was renamed to ${renamed}`);
  await studio.button('Carry on there').click();
  await expect(banner(studio)).toBeHidden();
  await expect(studio.heading).toContainText('2.0.0 · edited');
  await studio.press('Mod+s');
  await expect.poll(version).toBe('2.0.0');

  rmSync(renamed, { recursive: true });
  await expect(banner(studio)).toContainText('was deleted or moved. Your text is still here.');
  await studio.button('Save it there again').click();
  await expect(studio.heading).toContainText('saved');
  expect(version()).toBe('2.0.0');
  change(join(renamed, 'theme.json'), '2.0.0', '3.0.0');
  await expect(studio.heading).toContainText('3.0.0 · saved');
});

test('a checkout of several files is one undo step, and so is a version from the history', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  await runCli(['new', 'rlt', folder]);
  const [description, spanish, extra] = [
    'theme_description.json',
    'localizations/spanish.json',
    'styles/extra.json',
  ].map((path) => join(folder, path));
  const held = () =>
    [description, spanish, extra].map((file) => existsSync(file) && readFileSync(file, 'utf8'));
  const original = held();
  const studio = await launch(folder);
  await studio.ready();
  await studio.button('History').click();
  await expect(studio.dialog).toContainText('Each save and each publish');
  await studio.button('Close').click();

  change(description, '"League"', '"Checked out"');
  rmSync(spanish);
  write(extra, []);
  const checkedOut = held();
  await expect(
    studio.page.getByText('Another program deleted or renamed localizations/spanish.json.'),
  ).toBeVisible();
  await expect(studio.heading).toContainText('Checked out');
  await studio.button('Undo').click();
  await expect(studio.heading).toContainText('edited');
  await expect(studio.heading).not.toContainText('Checked out');
  await expect(studio.button('Undo')).toBeDisabled();
  await studio.button('Redo').click();
  await expect(studio.heading).toContainText('saved');

  await studio.button('Publish').click();
  await studio.button('Done').click();
  await studio.button('History').click();
  // The checkout is a version too, if the undo above lasted long enough to be backed up.
  const versions = studio.dialog.getByRole('option');
  await expect(versions.first()).toHaveText(/^Published .*to the local catalog/);
  await expect(versions.last()).toHaveText(/^Before changes/);
  await studio.press('End');
  await expect(studio.dialog).toContainText('styles/extra.json removed');
  await expect(studio.dialog.locator('canvas')).toHaveCount((await versions.count()) + 2);
  expect(await seriousFindings(studio.page)).toEqual([]);
  await studio.button('Restore').click();
  await studio.button('Save').click();
  await expect.poll(held).toEqual(original);
  await studio.button('Undo').click();
  await studio.button('Save').click();
  await expect.poll(held).toEqual(checkedOut);
});
