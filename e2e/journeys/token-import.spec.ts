import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const PASTED = `:root { --background: 0 0% 100%; --foreground: 0 0% 7%; --ring: var(--gone); --kelp: #1f9d6b }
.dark { --background: 200 50% 8%; --foreground: 0 0% 96% }`;

test('pasted colours go into a theme whose own names say nothing, and on to another format', async ({
  launch,
  scratch,
}) => {
  const folder = join(scratch, 'league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  for (const path of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'))) {
    const text = readFileSync(join(folder, path), 'utf8');
    writeFileSync(join(folder, path), text.replace(/\bAccent\b/g, 'Cherry').replace(/\bNight\b/g, 'Tarmac'));
  }
  const studio = await launch(folder);
  const { page, dialog } = studio;
  const choose = async (item) => {
    await studio.button('Palette').click();
    await page.getByRole('menu').getByText(item).click();
  };
  const role = (label) => dialog.getByLabel(label, { exact: true });
  const saved = (path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));

  await choose('Import colours');
  await expect(studio.button('Continue')).toBeDisabled();
  await role('Background').selectOption({ label: 'Tarmac · #0C0E16' });
  await role('Accent').selectOption({ label: 'Cherry · #FF3D4F' });
  expect(await seriousFindings(page)).toEqual([]);
  await studio.button('Continue').click();

  await dialog.getByLabel('Paste colours').fill('{ "a": ');
  await expect(dialog.getByRole('alert')).toContainText('The pasted text:1:');
  await dialog.getByLabel('Paste colours').fill(PASTED);
  await expect(dialog).toContainText('--ring. It refers to --gone');
  await expect(dialog.getByRole('status')).toContainText('which is the accent');
  await expect(studio.button('Apply')).toBeDisabled();
  await role('Accent').selectOption({ label: '--kelp · #1F9D6B' });
  expect(await seriousFindings(page)).toEqual([]);
  await studio.button('Apply').click();
  await studio.press('Mod+s');
  await expect
    .poll(() => saved('globals/global_vars.json'))
    .toMatchObject({ Cherry: '#1F9D6B', Tarmac: '#0A181F' });
  await expect
    .poll(() => saved('.theme-studio/palette.json').roles)
    .toMatchObject({ background: 'Tarmac', accent: 'Cherry' });

  await test.step('it does not ask again, and the converted theme opens on its dark half', async () => {
    await choose('Convert or export');
    await dialog.getByRole('combobox').selectOption('Device theme');
    await studio.button('Convert').click();
    await studio.button('Open the new theme').click();
    await expect(studio.line('"id": "dark"')).toBeVisible();
    await expect(studio.heading).toContainText('Chequered');
  });
});
