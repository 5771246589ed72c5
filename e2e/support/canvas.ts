// Drives the picture of a league graphic in the units of its scene.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from './studio.ts';

/** @param sceneWidth Of the layout that is shown. */
export function canvasOf(studio, folder, sceneWidth) {
  const { page } = studio;
  const outline = page.getByRole('treegrid', { name: 'Blocks' });
  const inWindow = async ([x, y]) => {
    const box = await page.locator('.block-surface').boundingBox();
    return [box.x + (x * box.width) / sceneWidth, box.y + (y * box.width) / sceneWidth];
  };
  return {
    inWindow,
    selected: outline.locator('[aria-selected="true"]'),
    row: (name) => outline.getByRole('row', { name, exact: true }),
    click: async (at, options) => page.mouse.click(...(await inWindow(at)), options),

    /** @param meanwhile Runs before the release. */
    async drag(from, to, meanwhile) {
      await page.mouse.move(...(await inWindow(from)));
      await page.mouse.down();
      await page.mouse.move(...(await inWindow(to)), { steps: 3 });
      await meanwhile?.();
      await page.mouse.up();
    },

    /** The middle of a grip of the selected block. */
    async grip(name) {
      const { x, y, width, height } = await page.locator(`[data-grip="${name}"]`).first().boundingBox();
      const box = await page.locator('.block-surface').boundingBox();
      return [x + width / 2 - box.x, y + height / 2 - box.y].map((each) => (each * sceneWidth) / box.width);
    },

    async drop(at, name, bytes) {
      const [clientX, clientY] = await inWindow(at);
      const dataTransfer = await page.evaluateHandle(
        ([fileName, base64]) => {
          const transfer = new DataTransfer();
          transfer.items.add(
            new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], fileName),
          );
          return transfer;
        },
        [name, Buffer.from(bytes).toString('base64')],
      );
      await page.locator('.block-surface').dispatchEvent('drop', { dataTransfer, clientX, clientY });
    },

    /** Saves, and reads a file of the theme. */
    async saved(path) {
      await studio.press('Mod+s');
      await expect(studio.heading).toContainText('saved');
      return JSON.parse(readFileSync(join(folder, path), 'utf8'));
    },
  };
}
