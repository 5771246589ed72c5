import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';
import { withWideFont } from '../support/wide-font.ts';

test('text that a wide font breaks is listed, badged, led to and accepted', async ({ launch, scratch }) => {
  const folder = withWideFont(join(scratch, 'league'));
  const studio = await launch(folder);
  await studio.ready();
  const { page, problems, button, dialog } = studio;
  const points = problems.getByRole('listitem').filter({ hasText: /"\d+" gets cut off/ });
  const tile = (view) => page.locator(`.gallery [data-view="${view}"]`);

  await button('Layouts').click();
  await expect(tile('driver_standings')).toContainText(/texts? (do|does) not fit/);
  await expect(problems).toContainText(/runs into .*language: Español/);
  expect(await seriousFindings(page)).toEqual([]);

  await problems
    .getByRole('button', { name: /language: Español/ })
    .first()
    .click();
  await expect(page.getByRole('img', { name: 'The text that does not fit' })).toBeVisible();
  await expect(button('Language: es-ES')).toBeVisible();

  await points.getByRole('button', { name: /gets cut off/ }).click();
  await expect(page.locator('.file-path')).toContainText('Entrant.json');
  await points.getByRole('button', { name: 'Accept…' }).click();
  await dialog.getByLabel('Reason').fill('Nobody scores that much');
  await studio.press('Enter');
  await expect(points).toContainText('Accepted: Nobody scores that much');
  await studio.press('Mod+s');
  await expect(() => readFileSync(join(folder, '.theme-studio/accepted.json'))).toPass();

  const { code, stdout } = await runCli(['audit', folder, '--view', 'driver_standings']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/Entrant.json:\d+:\d+: hint: .* Accepted: Nobody scores that much \[fit\/clipped]/);
  expect(stdout).toMatch(/Header.json:\d+:\d+: warning: .* \[fit\/overlap]/);
});
