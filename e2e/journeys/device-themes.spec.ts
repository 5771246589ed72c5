import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { test as base, expect } from '../support/studio.ts';

const SMALL = 'Overview on BOX-3';

const test = base.extend({
  async device({ launch, scratch }, provide) {
    const folder = join(scratch, 'my device');
    cpSync(join(ROOT, 'resources/starters/brookesia/tidepool'), folder, { recursive: true });
    const studio = await launch(folder);
    await studio.ready();
    const { page } = studio;
    const pictures = () =>
      page
        .locator('.stage canvas')
        .evaluateAll((all) => all.map((canvas) => [canvas.ariaLabel, canvas.toDataURL()]));
    await provide({
      ...studio,
      folder,
      read: (path) => readFileSync(join(folder, path), 'utf8'),
      board: (size) => page.locator('.screen', { hasText: size }),
      /** @returns A poll of the boards whose pixels differ from now. */
      async watchBoards() {
        await page.evaluate(() => document.fonts.ready);
        const before = new Map(await pictures());
        return () =>
          expect.poll(async () =>
            (await pictures()).flatMap(([name, data]) => (before.get(name) === data ? [] : name)),
          );
      },
      async openFile(name) {
        await studio.tab('Files');
        for (const step of name.split('/')) {
          await page.getByRole('row', { name: step, exact: true }).first().click();
          await studio.press('ArrowRight');
        }
        await expect(page.locator('.file-path')).toHaveText(name);
      },
    });
  },
});

test('a size is overridden for one board, only that board changes, and it is published', async ({
  device,
  scratch,
}) => {
  const { page } = device;
  await expect(page.locator('.stage canvas')).toHaveCount(8);
  await expect(device.board('320×240').locator('figcaption')).toHaveText('320×240 small');

  await device.screen(SMALL).click();
  await expect(device.board('320×240')).toHaveAttribute('aria-current', 'true');
  await device.tab('Sizes');
  const radius = device.controls.locator('.control', { has: page.getByLabel('card, as a number') });
  await expect(radius).toContainText('size/small.json');
  const changed = await device.watchBoards();

  await radius.hover();
  await device.button('Override for 320×240: card').click();
  await expect(radius).toContainText('size/320x240.json');
  await expect(device.board('320×240').locator('figcaption')).toHaveText('320×240 small and 320x240');
  await changed().toEqual([]);
  await radius.getByLabel('card, as a number').fill('2');
  await changed().toEqual([SMALL]);
  await expect(device.line('"card"')).toContainText('"2dp"');
  expect(await seriousFindings(page)).toEqual([]);

  await device.button('Undo').click();
  await device.button('Undo').click();
  await changed().toEqual([]);
  await expect(device.heading).toContainText('saved');
  await device.button('Redo').click();
  await device.button('Redo').click();
  await changed().toEqual([SMALL]);

  const themes = join(scratch, 'firmware/resource/themes');
  mkdirSync(themes, { recursive: true });
  await device.choosePath(join(scratch, 'firmware'), () => device.fromPublishMenu('Publish to the folder'));
  await device.button('Write there anyway').click();
  await expect(device.dialog).toContainText('Build the firmware');
  expect(JSON.parse(readFileSync(join(themes, 'size/320x240.json'), 'utf8')).data).toEqual({
    radius: { card: '2dp' },
  });
  expect(device.read('dark.json')).toContain('size/320x240.json');
});

test('an edited colour is painted on all eight boards', async ({ device }) => {
  const { page, controls } = device;
  await controls.getByRole('button', { name: /^fill/ }).first().click();
  await controls.getByLabel('Hex', { exact: true }).fill('#C81E00');
  const boards = page.locator('.stage canvas');
  await expect(boards).toHaveCount(8);
  for (const board of await boards.all()) {
    const name = await board.getAttribute('aria-label');
    await expect.poll(() => device.pixelsOf('#C81E00', name)).toBeGreaterThan(0);
    expect(await device.pixelsOf('#0B7A75', name)).toBe(0);
  }

  await test.step('a finding in the half that is not on show is listed, and leads there', async () => {
    const dark = JSON.parse(device.read('color/dark.json'));
    dark.data.colors.text.default = dark.data.colors.surface.base;
    writeFileSync(join(device.folder, 'color/dark.json'), JSON.stringify(dark));
    await device.problems.getByText('Overview (dark)').first().click();
    await expect(device.button('dark')).toHaveAttribute('aria-pressed', 'true');
  });
});

test('a fault in one variant marks its line and its boards, and all keep drawing', async ({ device }) => {
  await device.replaceText('size/small.json', 'size/smal.json');
  await expect(device.problems).toContainText(
    'There is no file "size/smal.json". Did you mean "size/small.json"?',
  );
  await expect(device.editor.locator('.squiggly-error')).toHaveCount(1);
  await expect(device.page.getByText('Would not load')).toHaveCount(4);

  await device.replaceText('< 400dp ||', '< 400 ||');
  await expect(device.problems).toContainText('One side of "<" is in dp and the other is not.');
  await expect(device.page.getByText('Would not load')).toHaveCount(8);
  expect(await device.pixelsOf('#0B7A75', SMALL)).toBeGreaterThan(100);

  await device.button('dark').click();
  await expect(device.page.getByText('Would not load')).toHaveCount(0);
  await expect.poll(() => device.pixelsOf('#45D6C4', SMALL)).toBeGreaterThan(100);
  await device.tab('General');
  await device.controls.getByLabel('RGB565').check();
  await expect.poll(() => device.pixelsOf('#42D7C6', SMALL)).toBeGreaterThan(100);
});

test('an app’s screens are shown, read-only, and a colour is renamed in every file of the theme', async ({
  device,
  scratch,
}) => {
  const { page } = device;
  const app = join(scratch, 'clock');
  mkdirSync(app);
  const face = { type: 'viewScreen', id: 'face', style: { bgColor: '#123456' } };
  writeFileSync(join(app, 'root.json'), JSON.stringify({ assets: [face] }, null, 2));
  const choose = async (item) => {
    await page.getByRole('button', { name: /^View:/ }).click();
    await page.getByText(item).click();
  };
  await device.choosePath(app, () => choose('Preview on an app or a layout…'));
  await device.screen('face on BOX-3').click();
  await expect(page.locator('.file-path')).toHaveText('Read-only: clock/root.json');
  await device.focusEditor();
  await page.keyboard.type('x');
  await expect(device.heading).toContainText('saved');
  await choose('Forget the chosen apps and layouts');
  await expect(device.screen(SMALL)).toBeVisible();
  await expect(page.getByRole('button', { name: 'root.json' })).toHaveCount(0);

  await device.openFile('style/apps.json');
  await device.selectText('bg.base');
  await device.press('F12');
  await expect(page.locator('.file-path')).toHaveText('color/light.json');
  await device.selectText('"hover');
  await device.press('F2');
  await device.dialog.getByLabel('New name').fill('held');
  await device.press('Enter');
  await expect(page.getByText('Renamed in 4 files.')).toBeVisible();
  await device.press('Mod+s');
  await expect.poll(() => device.read('style/controls.json')).toContain('${color.primary.held}');
  await expect(device.status).toContainText('0 errors');
  expect(existsSync(join(device.folder, 'root.json'))).toBe(false);
});

test('a closed theme’s editor is let go', async ({ device }) => {
  const { page } = device;
  await page.evaluate(() => {
    window.closedEditor = new WeakRef(document.querySelector('.editor-host'));
  });
  await device.button('All themes').click();
  // Monaco keeps hold of whichever editor drew last.
  await page.locator('.library .starter').click();
  await device.ready();
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.closedEditor.deref() === undefined);
    })
    .toBe(true);
});
