import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

test('the local gallery answers once the studio is open, and leads a visitor to a download', async ({
  launch,
  home,
  theme,
}) => {
  await runCli(['publish', theme.folder, '--notes', '<b>Calmer</b> dock'], { THEME_STUDIO_HOME: home });
  const [port] = JSON.parse(readFileSync(join(home, 'catalog/address.json'), 'utf8')).ports;
  const url = `http://127.0.0.1:${port}`;
  const page = await (await launch()).page.context().newPage();
  await expect.poll(() => fetch(`${url}/health`).then(({ ok }) => ok, String)).toBe(true);
  const expectSound = async () => {
    expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
  };

  await page.goto(`${url}/harbour`);
  await expect(page.getByRole('heading')).toHaveText('There is no page at this address');
  await page.getByRole('searchbox').fill('sea-glass');
  await page.keyboard.press('Enter');
  await expect(page.getByText('These links work on this machine only')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Harbour Night' })).toBeVisible();
  await expectSound();

  await page.setViewportSize({ width: 320, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('link', { name: 'Harbour Night' }).click();
  await expect(page.getByText('<b>Calmer</b> dock')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Harbour Night, picture 1' })).toHaveJSProperty(
    'naturalWidth',
    1280,
  );
  await expect(page.getByText(/^[0-9a-f]{64}$/)).toBeHidden();
  await page.getByText('SHA-256').click();
  await expect(page.getByText(/^[0-9a-f]{64}$/)).toBeVisible();
  await expectSound();

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download', exact: true }).click();
  expect((await downloading).suggestedFilename()).toBe('harbour-night-1.0.0.i99theme');
});
