import { createCanvas } from '@napi-rs/canvas';
import { unzipSync } from 'fflate';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { ROOT } from '../support/cli.ts';
import { test as base, expect } from '../support/studio.ts';

const PICTURE = 'race_results on Own size';
const MAIN_LAYER = 'layouts/race_results/layer1_main.json';

const test = base.extend({
  async league({ launch, scratch }, provide) {
    const folder = join(scratch, 'my league');
    cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
    const studio = await launch(folder);
    await studio.ready();
    const { page } = studio;
    const outline = page.getByRole('treegrid', { name: 'Blocks' });
    await provide({
      ...studio,
      folder,
      outline,
      picture: studio.screen(PICTURE),
      selectedBlock: outline.locator('[aria-selected="true"]'),
      block: (name) => outline.getByRole('row', { name, exact: true }),
      property: (name) =>
        page
          .getByRole('region', { name: 'Properties' })
          .getByLabel(name, { exact: true })
          .and(page.locator('input')),
      openFile: page.locator('.file-path'),
      pixels: (hex) => expect.poll(() => studio.pixelsOf(hex, PICTURE)),
      read: (path) => readFileSync(join(folder, path), 'utf8'),
      async choose(menu, item) {
        await page.getByRole('button', { name: menu }).first().click();
        await page.locator('[role^="menuitem"]', { hasText: item }).first().click();
      },
      async save() {
        await studio.press('Mod+s');
        await expect(studio.heading).toContainText('saved');
      },
    });
  },
});

test('open, click a block, change it, undo, export and install', async ({ league, scratch }) => {
  const { page } = league;
  await test.step('a click selects the block through its template and component', async () => {
    await league.clickAt(league.picture, 0.16, 0.34);
    await expect(league.selectedBlock).toContainText('Name');
    await expect(league.openFile).toHaveText('components/Entrant.json');
    await expect(league.editor.locator('.selected-line')).toBeVisible();
    await expect(page.getByRole('region', { name: 'Properties' })).toContainText('ADA APEX');
    await expect(league.button('From Strong').first()).toBeVisible();
  });

  await test.step('a property changes the JSON and the picture, and Undo takes it back', async () => {
    await league.button('Add background').click();
    await league.property('Background').fill('#00FF00');
    await league.pixels('#00FF00').toBeGreaterThan(2000);
    await expect(league.line('#00FF00')).toBeVisible();
    await league.press('Mod+z');
    await league.pixels('#00FF00').toBe(0);
    await expect(league.heading).toContainText('saved');
    await league.press('Mod+Shift+z');
    await league.pixels('#00FF00').toBeGreaterThan(2000);
  });

  await test.step('the export holds the edit', async () => {
    await league.choosePath(scratch, () => league.button('Export').click());
    await expect(page.getByText('Exported')).toBeVisible();
    const entries = unzipSync(readFileSync(join(scratch, 'my.chequered-1.0.0.zip')));
    expect(Buffer.from(entries['my.chequered/components/Entrant.json']).toString()).toContain(
      '"Background": "#00FF00"',
    );
  });

  await test.step('publishing asks for the app’s folder once, and keeps what it replaces', async () => {
    mkdirSync(join(scratch, 'app/user'), { recursive: true });
    await league.choosePath(join(scratch, 'app'), () => league.fromPublishMenu('Publish to the folder'));
    await expect(league.dialog).toContainText('Installed');
    await league.button('Done').click();
    await league.button('Publish').click();
    await expect(league.dialog).toContainText('replaced_themes');
    expect(existsSync(join(scratch, 'app/user/themes/my.chequered', MAIN_LAYER))).toBe(true);
  });
});

test('a new layer’s block is nudged, and all of it undone', async ({ league }) => {
  await league.choose('Add', 'New layer');
  await league.press('Enter');
  await expect(league.property('Y')).toHaveValue('40');
  await league.page.getByRole('group', { name: 'Screens' }).press('Shift+ArrowDown');
  await expect(league.property('Y')).toHaveValue('50');

  await league.press('Mod+z');
  await expect(league.property('Y')).toHaveValue('40');
  await league.press('Mod+z');
  await expect(league.block('layer2_overlay')).toBeHidden();
  await expect(league.heading).toContainText('saved');
  await league.press('Mod+Shift+z');
  await league.save();
  expect(league.read('layouts/race_results/layer2_overlay.json')).toContain('"canvas"');
});

test('blocks are repeated, moved and deleted in the outline, and layers hidden', async ({ league }) => {
  const names = () =>
    JSON.parse(league.read(MAIN_LAYER)).BlockRoot.Items.map((item) => item.Name ?? item.Component);
  await league.block('Bottom line').click();
  await league.press('Alt+ArrowUp');
  await league.button('Duplicate').click();
  await league.save();
  expect(names()).toEqual(['Header', 'Bottom line', 'Bottom line', 'Columns']);
  await league.block('Header').click();
  await league.press('Delete');
  await league
    .block('Columns')
    .dragTo(league.block('Bottom line').first(), { targetPosition: { x: 80, y: 2 } });
  await expect(league.selectedBlock).toContainText('Columns');
  await league.save();
  expect(names()).toEqual(['Columns', 'Bottom line', 'Bottom line']);

  await league.pixels('#0C0E16').toBeGreaterThan(1000);
  await league.button('Hide layer0_bg').click();
  await league.pixels('#0C0E16').toBe(0);
});

test('the gallery, sizes, data and options change the preview and no file', async ({ league }) => {
  const { page } = league;
  const caption = page.locator('.screen figcaption');
  await league.tab('Options');
  await league.controls.getByLabel('Data').selectOption('full');
  await expect(caption).toContainText('1920 × 1386');
  await league.pixels('#FFCC00').toBeGreaterThan(0);
  await league.controls.getByLabel('Preset').selectOption('Plain');
  await expect(league.controls.getByLabel('Show flags')).not.toBeChecked();
  await league.pixels('#FFCC00').toBe(0);
  await league.button('Phone').click();
  await expect(caption.last()).toContainText('1170 × 834');

  await league.button('Layouts').click();
  await expect(page.locator('.gallery canvas')).toHaveCount(5);
  const tops = await page
    .locator('.gallery-picture')
    .evaluateAll((tiles) => tiles.map((tile) => tile.getBoundingClientRect().top));
  expect(tops.at(-1), 'the tile for a new layout lines up with its row').toBe(tops.at(-2));
  await page.locator('.gallery [data-view="calendar"] > button').first().click();
  await expect(league.screen('calendar on Own size')).toBeVisible();
  await expect(league.openFile).toHaveText('layouts/calendar/layer1_main.json');
  await expect(league.heading).toContainText('saved');

  await league.button('Add your own data').click();
  await expect(league.openFile).toHaveText('sample_data/my_league.json');
  await expect(league.controls.getByLabel('Data')).toHaveValue('my_league');
});

test('the editor completes, goes to a definition, and renames across files as one step', async ({
  league,
}) => {
  const { page } = league;
  await league.selectText('Session.Track.CircuitName');
  await page.keyboard.type('Event.');
  await expect(page.locator('.suggest-widget')).toContainText('CompletedStatus');
  await league.press('Escape');
  await league.press('Mod+z');
  await expect(league.heading).toContainText('saved');

  await league.selectText('"Header"');
  await league.press('ArrowLeft');
  await league.press('ArrowRight');
  await league.press('F12');
  await expect(league.openFile).toHaveText('components/Header.json');
  await league.selectText('Accent');
  await league.press('F2');
  await league.dialog.getByLabel('New name').fill('Ink');
  await league.press('Enter');
  await expect(league.dialog).toContainText('is taken');
  await league.dialog.getByLabel('New name').fill('Brand');
  await league.press('Enter');
  await league.save();
  expect(league.read('components/Place.json')).toContain('{Brand}');
  expect(league.read('globals/global_vars.json')).toContain('"Brand"');
  await league.press('Mod+z');
  await league.save();
  expect(league.read('components/Place.json') + league.read('globals/global_vars.json')).not.toContain(
    'Brand',
  );

  await league.selectText('"MarginBottom"');
  await league.line('"MarginBottom"').getByText('"MarginBottom"').hover();
  await expect(page.locator('.monaco-hover').first()).toContainText('Replaces that side of Margin');
});

test('completion goes on from a typed Converter= to the converters', async ({ league }) => {
  const { page } = league;
  await league.selectText('Converter=StringToUpperString');
  await page.keyboard.type('Converter');
  await expect(page.locator('.suggest-widget')).toContainText('Converter=');
  await page.keyboard.type('=');
  await expect(page.locator('.suggest-widget')).toContainText('BoolReverse');
});

test('completion follows a dot that is typed while the editor’s worker is busy', async ({ league }) => {
  const { page } = league;
  await league.selectText('Session.Track.CircuitName');
  const workers = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    return {
      release() {
        Worker.prototype.postMessage = postMessage;
        for (const send of held) send();
      },
    };
  });
  await page.keyboard.type('Event.', { delay: 50 });
  await workers.evaluate(({ release }) => release());
  await expect(page.locator('.suggest-widget')).toContainText('CompletedStatus');
});

test('an unknown component keeps the last picture, and its fix mends it', async ({ league }) => {
  await league.replaceText('"Header"', '"Haeder"');
  await expect(league.page.locator('.view-fault')).toContainText('There is no component "Haeder"');
  await expect(league.picture).toBeVisible();
  await league.problems.getByRole('button', { name: 'Change to "Header"' }).click();
  await expect(league.page.locator('.view-fault')).toBeHidden();
  await expect(league.status).toContainText('0 errors');
});

test('Undo walks back through edits in several files, and another program’s change comes in', async ({
  league,
}) => {
  const { page } = league;
  await league.replaceText('"Page"', '"Sheet"');
  await league.tab('Theme');
  await league.controls.getByLabel('Author').fill('Me');
  await league.tab('Files');
  await page.getByRole('row', { name: 'styles' }).getByRole('button').click();
  await page.getByRole('row', { name: 'text.json' }).click();
  await league.replaceText('34', '35');

  for (const file of ['text.json', 'theme_description.json', 'layer1_main.json']) {
    await expect(league.heading).toContainText('edited');
    await league.press('Mod+z');
    await expect(page.locator('.file-tabs [aria-current="true"]')).toHaveText(file);
  }
  await expect(league.heading).toContainText('saved');

  writeFileSync(
    join(league.folder, 'globals/global_vars.json'),
    league.read('globals/global_vars.json').replace('#FF3D4F', '#00FFFF'),
  );
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await league.pixels('#00FFFF').toBeGreaterThan(200);
});

test('a picture that is resized a little ends up sharp', async ({ league }) => {
  const stripes = createCanvas(210, 100).getContext('2d');
  for (let x = 0; x < 210; x++) {
    stripes.fillStyle = x % 2 === 0 ? '#00FF00' : '#000000';
    stripes.fillRect(x, 0, 1, 100);
  }
  mkdirSync(join(league.folder, 'images'), { recursive: true });
  writeFileSync(join(league.folder, 'images/stripes.png'), stripes.canvas.encodeSync('png'));
  const BlockRoot = { BlockType: 'image', Source: 'stripes.png', Width: 200, Height: 100 };
  writeFileSync(join(league.folder, MAIN_LAYER), JSON.stringify({ BlockRoot }, null, 2));
  await league.page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(league.picture).toHaveAttribute('width', '200');
  await league.pixels('#000000').toBeLessThan(2000);

  await league.replaceText('200', '210');
  await league.pixels('#00FF00').toBe(105 * 100);
});

test('axe finds nothing serious in the layout editor', async ({ league }) => {
  await league.clickAt(league.picture, 0.16, 0.34);
  await expect(league.button('Choose a field for Font size')).toBeAttached();
  expect(await seriousFindings(league.page)).toEqual([]);
});

test('a long name wraps, in an option’s label and in a fix', async ({ league }) => {
  const name = 'WidthOfTheColumnThatHoldsEveryStintOfTheWholeRace';
  const overflowOf = (part) => part.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  const rewrite = (path, from, to) =>
    writeFileSync(join(league.folder, path), league.read(path).replace(from, to));
  await league.resize(1280, 720);
  rewrite('globals/public_properties.json', 'Footer text', name);
  rewrite('components/Header.json', '"Header"', `"${name}"`);
  rewrite(MAIN_LAYER, '"Header"', `"${name}s"`);

  await league.tab('Options');
  expect.soft(await overflowOf(league.controls.getByText(name))).toBe(0);
  await expect(league.button(`Change to "${name}"`)).toBeVisible();
  expect(await overflowOf(league.problems.getByRole('list'))).toBe(0);
});

test('Tab brings each property wholly into view, with room for its focus ring', async ({ league }) => {
  const roomAround = (pane) => {
    const [outer, inner] = [pane, document.activeElement].map((each) => each.getBoundingClientRect());
    return Math.min(inner.top - outer.top, outer.bottom - inner.bottom);
  };
  const pane = league.page.locator('.inspector', { has: league.page.locator(':focus') });
  await league.clickAt(league.picture, 0.16, 0.34);
  await league.property('Text').focus();
  for (const key of ['Shift+Tab', 'Tab']) {
    let steps = 0;
    for (; await pane.count(); steps++) {
      await expect.poll(() => pane.evaluate(roomAround)).toBeGreaterThanOrEqual(4);
      await league.press(key);
    }
    expect(steps).toBeGreaterThan(10);
    await league.press('Tab');
  }
});
