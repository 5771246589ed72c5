import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { runCli } from '../support/cli.ts';
import { expect, test } from '../support/studio.ts';

const STARTER_ACCENT = '#2EDDB1';

test('from a starter to a published bundle', async ({ launch, home, scratch }) => {
  const studio = await launch();
  const { page, controls, problems, dialog } = studio;
  let picked;

  await test.step('one click on a starter opens it on four screens', async () => {
    await expect(page.getByRole('button').filter({ hasText: 'Car theme' }).getByRole('img')).toHaveCount(6);
    await studio.button('Harbour Night').click();
    await studio.ready();
    await expect(page.locator('.stage canvas')).toHaveCount(4);
    expect(await studio.pixelsOf(STARTER_ACCENT)).toBeGreaterThan(50);
  });

  await test.step('the picker changes the JSON and the pixels', async () => {
    await controls.getByRole('button', { name: /^Accent/ }).click();
    await studio.drag(controls.locator('.color-track').first(), [0.45, 0.5], [0.9, 0.5]);
    picked = await controls.getByRole('textbox', { name: 'Hex' }).inputValue();
    expect(picked).not.toBe(STARTER_ACCENT);
    await expect(studio.line('"accent"')).toContainText(picked);
    for (const screen of [
      'Home on Centre screen',
      'Home on Passenger',
      'Home on Large centre',
      'Home on SDK simulator',
    ]) {
      await expect.poll(() => studio.pixelsOf(picked, screen)).toBeGreaterThan(20);
      expect(await studio.pixelsOf(STARTER_ACCENT, screen)).toBe(0);
    }
  });

  await test.step('a typed error is marked, and the preview holds', async () => {
    await studio.selectText('4773D3');
    await page.keyboard.type('f80');
    await expect(problems).toContainText('"#f80" is not a colour that the car reads');
    await expect(studio.editor.locator('.squiggly-error')).toHaveCount(1);
    await expect(studio.line('"secondary"')).toBeInViewport();
    await expect(controls.getByRole('button', { name: /^Second colour/ })).toContainText('invalid');
    await expect(page.getByText('Showing the last good value for secondary')).toBeVisible();
    expect(await studio.pixelsOf('#4773D3')).toBeGreaterThan(30);
  });

  await test.step('its quick fix mends it', async () => {
    await studio.button('Change to "#FF8800"').click();
    await expect(studio.status).toContainText('0 errors');
    await expect.poll(() => studio.pixelsOf('#FF8800')).toBeGreaterThan(30);
  });

  await test.step('undo goes back through the fix, the typing and the whole drag', async () => {
    await studio.press('Mod+z');
    await expect(studio.line('"secondary"')).toContainText('"#f80"');
    await expect(async () => {
      await studio.press('Mod+z');
      await expect(studio.line('"secondary"')).toContainText('#4773D3', { timeout: 500 });
    }).toPass();
    await expect(studio.line('"accent"')).toContainText(picked);
    await studio.press('Mod+z');
    await expect(studio.line('"accent"')).toContainText(STARTER_ACCENT);
    await expect(studio.heading).toContainText('saved');
    await studio.press('Mod+Shift+z');
    await expect(studio.line('"accent"')).toContainText(picked);
  });

  await test.step('one click publishes, and the catalog serves the same bytes', async () => {
    await studio.button('Publish').click();
    await expect(dialog.getByRole('heading')).toHaveText('Published');
    expect(await studio.pixelsOf(picked, 'The published tile')).toBeGreaterThan(500);
    await expect(dialog).toContainText('links work on this machine only');
    await dialog.getByText('Checksum and bundle').click();
    const [shownHash, bundleUrl] = await dialog.locator('details dd.mono').allTextContents();

    const { themes } = await (await fetch(new URL('/api/v1/themes', bundleUrl))).json();
    expect(themes).toMatchObject([
      { id: 'harbour-night', bundleSha256: shownHash, spec: { colors: { accent: picked } } },
    ]);
    const bundle = Buffer.from(await (await fetch(themes[0].bundleUrl)).arrayBuffer());
    expect(createHash('sha256').update(bundle).digest('hex')).toBe(shownHash);
    const packed = await runCli(['pack', join(home, 'themes/harbour-night'), '--out', scratch, '--json']);
    expect(packed.json().sha256).toBe(shownHash);
  });

  await test.step('publishing again says that nothing has changed, and offers the next version', async () => {
    await studio.button('Done').click();
    await studio.button('Publish').click();
    await expect(dialog.getByRole('heading')).toHaveText('Nothing has changed');
    await studio.button('Publish as 1.0.1').click();
    await expect(dialog).toContainText('harbour-night 1.0.1');
    await studio.button('Done').click();
    await expect(studio.heading).toContainText('1.0.1 · saved');
  });
});
