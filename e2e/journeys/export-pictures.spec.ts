import { createCanvas, loadImage } from '@napi-rs/canvas';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { expect, test } from '../support/studio.ts';

test('layouts go to a folder, framed and with unsaved edits, and an export can be cancelled', async ({
  launch,
  scratch,
}) => {
  const [folder, out] = [join(scratch, 'league'), join(scratch, 'out')];
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const background = { BlockType: 'canvas', Background: '#0000FF' };
  write(join(folder, 'layouts/race_results/layer0_bg.json'), JSON.stringify({ BlockRoot: background }));
  const mine = write(join(out, 'calendar-story@0.5x.png'), 'mine');
  const studio = await launch(folder);
  await studio.ready();
  const { page, dialog, button } = studio;
  const card = page.getByRole('region', { name: /^Export of/ });
  const choose = (name) => dialog.getByRole('button', { name, exact: true }).click();

  await test.step('the sheet previews the frame', async () => {
    await studio.press('Mod+k');
    await page.keyboard.type('race_results/layer0_bg');
    await studio.press('Enter');
    await studio.replaceText('0000FF', '00FF00');
    await button('Layouts').click();
    await button('Export all').click();
    await dialog.getByRole('checkbox', { name: 'qualifying' }).uncheck();
    await choose('Story');
    await choose('0.5×');
    await expect(dialog.getByRole('status')).toHaveText(/race_results-story@0.5x.png540 × 960/);
    expect(await studio.pixelsOf('#00FF00', 'race_results as it will be exported')).toBeGreaterThan(1000);
    expect(await seriousFindings(page)).toEqual([]);
  });

  await test.step('it asks before it replaces a file', async () => {
    await studio.choosePath(out, () => choose('Export 4 pictures…'));
    await expect(dialog).toContainText('holds calendar-story@0.5x.png already');
    expect([readdirSync(out).length, readFileSync(mine, 'utf8')]).toEqual([1, 'mine']);
    await choose('Replace');
    await expect(card).toContainText('Exported 4 files');
    expect(readdirSync(out)).toHaveLength(4);
    const image = await loadImage(join(out, 'race_results-story@0.5x.png'));
    const context = createCanvas(1, 1).getContext('2d');
    context.drawImage(image, 0, 0);
    expect([image.width, image.height, ...context.getImageData(0, 0, 1, 1).data]).toEqual([
      540, 960, 0, 255, 0, 255,
    ]);
    await card.getByRole('button', { name: 'Close' }).click();
  });

  await test.step('Escape cancels, and leaves only whole files', async () => {
    await button('More exports').click();
    await page.getByRole('menuitem', { name: 'Export all as pictures…' }).click();
    await choose('2×');
    await studio.choosePath(out, () => choose('Export 5 pictures…'));
    await expect(card).toBeFocused();
    await studio.press('Escape');
    await expect(card).toContainText(/Cancelled after [0-4] of 5 files/);
    const written = Number(/after (\d)/.exec(await card.textContent())[1]);
    expect(readdirSync(out)).toHaveLength(4 + written);
  });
});
