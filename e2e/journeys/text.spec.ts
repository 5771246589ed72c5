import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

test('a file in a code page waits for its encoding to be chosen, and becomes UTF-8 as one undo step', async ({
  launch,
  theme,
}) => {
  const [before, after] = theme
    .text()
    .replace(/[^\0-\x7F]/g, 'x')
    .split('Harbour Night');
  const bytes = Buffer.concat([
    Buffer.from(before),
    Buffer.from([0xcb, 0xe8, 0xe3, 0xe0]),
    Buffer.from(after),
  ]);
  writeFileSync(theme.file, bytes);
  const studio = await launch(theme.folder);
  await expect(studio.problems).toContainText('theme.json is not UTF-8');
  await studio.button('Choose its encoding…').first().click();
  await expect(studio.button('Convert to UTF-8')).toBeDisabled();
  await studio.dialog.getByRole('option', { name: 'Лига' }).click();
  expect(await seriousFindings(studio.page)).toEqual([]);
  await studio.button('Convert to UTF-8').click();
  await expect(studio.heading).toContainText('Лига');
  await studio.ready();
  expect(readFileSync(theme.file)).toEqual(bytes);
  await studio.press('Mod+s');
  await expect.poll(theme.text).toBe(`${before}Лига${after}`);
  await studio.button('Undo').click();
  await studio.button('Save').click();
  await expect.poll(() => readFileSync(theme.file)).toEqual(bytes);
});

test('a save leaves the line ends of untouched lines as they were', async ({ launch, theme }) => {
  let count = 0;
  const mixed = theme.text().replaceAll('\n', () => (count++ % 3 === 0 ? '\n' : '\r\n'));
  writeFileSync(theme.file, mixed);
  const studio = await launch(theme.folder);
  await studio.ready();
  await studio.replaceText('#2EDDB1', '#112233');
  await studio.controls.getByLabel('Brightness').selectOption('light');
  await studio.press('Mod+s');
  await expect
    .poll(theme.text)
    .toBe(mixed.replace('#2EDDB1', '#112233').replace('"brightness": "dark"', '"brightness": "light"'));
});

test('a rename follows a change that another program makes while its dialog is open', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  await runCli(['new', 'rlt', folder]);
  const file = join(folder, 'layouts/race_results/layer1_main.json');
  const studio = await launch(folder);
  await studio.ready();
  await studio.selectText('"Component": "Hea');
  await studio.press('ArrowRight');
  await studio.press('F2');
  await studio.dialog.getByLabel('New name').fill('Masthead');
  const changed = `// From another program\n${readFileSync(file, 'utf8')}`;
  writeFileSync(file, changed);
  await expect(studio.page.locator('.view-line', { hasText: 'From another program' })).toBeAttached();
  await studio.press('Enter');
  await expect(studio.page.getByText(/^Renamed in/)).toBeVisible();
  await studio.press('Mod+s');
  await expect
    .poll(() => readFileSync(file, 'utf8'))
    .toBe(changed.replace('"Component": "Header"', '"Component": "Masthead"'));
});

test('restoring a chat theme leaves the files that are no part of it', async ({ launch, scratch }) => {
  const folder = join(scratch, 'chat');
  await runCli(['new', 'cumcord', folder]);
  const [manifest, licence, tools] = ['cumcord_theme.json', 'LICENSE', 'package.json'].map((name) =>
    join(folder, name),
  );
  const original = readFileSync(manifest, 'utf8');
  writeFileSync(licence, 'Old terms');
  const studio = await launch(folder);
  await expect(studio.editor).toBeVisible();
  await studio.focusEditor();
  await studio.press('Mod+End');
  await studio.page.keyboard.type('  ');
  await studio.press('Mod+s');
  await expect(studio.heading).toContainText('saved');
  rmSync(licence);
  writeFileSync(tools, '{}');
  await studio.tab('Files');
  await expect(studio.controls).toContainText('package.json');

  await studio.button('History').click();
  await studio.dialog.getByRole('option', { name: /Before changes/ }).click();
  await studio.button('Restore').click();
  await studio.button('Save').click();
  await expect(studio.heading).toContainText('saved');
  expect([readFileSync(manifest, 'utf8'), existsSync(licence), existsSync(tools)]).toEqual([
    original,
    false,
    true,
  ]);
});
