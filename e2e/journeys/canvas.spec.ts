import { join } from 'node:path';
import { seriousFindings } from '../support/accessibility.ts';
import { canvasOf } from '../support/canvas.ts';
import { LAYER, shape, stack, text, writeTheme } from '../support/rlt.ts';
import { expect, test } from '../support/studio.ts';

const at = (Name, PositionX, PositionY) => ({ Name, PositionX, PositionY });
const PAGE = {
  BlockType: 'canvas',
  Name: 'Page',
  Width: 1000,
  Height: 700,
  Items: [
    shape(100, 100, at('One', 100, 100)),
    shape(100, 100, at('Two', 630, 220)),
    stack(
      ['A', 'B', 'C'].map((Name) => shape(150, 150, { Name })),
      { ...at('Row', 100, 500), Spacing: 20 },
    ),
    text('Title', { ...at('Title', 700, 20), FontSize: 60 }),
  ],
};

test('blocks are moved, resized, reordered, retyped and copied in the picture', async ({
  launch,
  scratch,
}) => {
  const folder = writeTheme(join(scratch, 'league'), PAGE);
  const studio = await launch(folder);
  await studio.ready();
  const { page, press } = studio;
  const canvas = canvasOf(studio, folder, 1000);
  const items = async () => (await canvas.saved(LAYER)).BlockRoot.Items;
  const names = (blocks) => blocks.map(({ Name }) => Name);
  await press('Mod+j');
  await expect(studio.editor).toBeHidden();

  await test.step('a drag writes nothing until its release, and nothing after Escape', async () => {
    await canvas.drag([150, 150], [350, 350], async () => {
      await expect(page.locator('.distance').first()).toBeVisible();
      await press('Escape');
    });
    await expect(canvas.selected).toContainText('One');
    await expect(studio.heading).toContainText('saved');
    await expect(studio.editor).toBeHidden();
  });

  await test.step('a move and a resize snap to a neighbour, and each is one undo step', async () => {
    await canvas.drag([150, 150], [250, 273]);
    await canvas.drag(await canvas.grip('e'), [627, 270]);
    await press('Shift+ArrowDown');
    const [one] = await items();
    expect(one).toMatchObject({ PositionY: 230, Width: 630 - one.PositionX, Height: 100 });
    for (let step = 0; step < 3; step++) await press('Mod+z');
    expect(await items()).toEqual(PAGE.Items);
  });

  await test.step('a marquee selects two, which line up', async () => {
    await canvas.drag([40, 150], [680, 280]);
    await expect(canvas.selected).toHaveCount(2);
    await studio.button('Align top').click();
    expect((await items())[1]).toMatchObject({ PositionX: 630, PositionY: 100 });
  });

  await test.step('in a row a drag reorders, and its gap drags', async () => {
    await canvas.drag([170, 570], [570, 570]);
    await press('Escape');
    await expect(canvas.selected).toContainText('Row');
    const [x, y] = await canvas.grip('gap');
    await canvas.drag([x, y], [x + 30, y]);
    const row = (await items())[2];
    expect(names(row.Items)).toEqual(['B', 'C', 'A']);
    expect(Math.abs(row.Spacing - 50)).toBeLessThan(3);
  });

  await test.step('a text is retyped in place, where its keys are no shortcuts', async () => {
    await canvas.click([750, 55], { clickCount: 2 });
    await expect(page.getByLabel('Text in the picture')).toBeFocused();
    await page.keyboard.type('Art');
    await press('Enter');
    expect((await items())[3].Source).toBe('Art');
  });

  await test.step('the keyboard cuts, pastes and inserts, and the outline drags to another parent', async () => {
    await press('Mod+x');
    await canvas.click([170, 570]);
    await press('Mod+v');
    await expect(canvas.selected).toContainText('Title');
    await press('r');
    await press('Enter');
    await canvas.row('One').dragTo(canvas.row('B'), { targetPosition: { x: 80, y: 2 } });
    await expect(canvas.selected).toContainText('One');
    const row = (await items())[1];
    expect(row.Items.map(({ Name, BlockType }) => Name ?? BlockType)).toEqual([
      'One',
      'B',
      'Title',
      'shape',
      'C',
      'A',
    ]);
  });

  await test.step('the context menu deletes, and axe finds nothing serious in it', async () => {
    await canvas.click([680, 150], { button: 'right' });
    await expect(page.getByRole('menu')).toBeVisible();
    expect(await seriousFindings(page)).toEqual([]);
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect(canvas.row('Two')).toBeHidden();
    expect(names(await items())).toEqual(['Row']);
  });
});
